import type { FoldedText, Span } from '../../../format/folded-text.js';
import type { Query } from '../../../format/query.js';

/** Characters, beside the query's own, over which its words may be spread in running text: about a line of speech. */
const NEAR = 60;

const byStart = (a: Span, b: Span): number => a.start - b.start;

/** What to mark in a short text: the whole phrase if it is there, else any of the terms. */
export function matchesIn(text: FoldedText, { phrase, terms }: Query): Span[] {
  const whole = text.find(phrase);
  return whole.length ? whole : terms.flatMap((term) => text.find(term)).sort(byStart);
}

/** The places in a long text that have the phrase, or else all the terms near each other. Each has its spans in order. */
export function passagesIn(text: FoldedText, { phrase, terms }: Query): Span[][] {
  const phrases = text.find(phrase);
  if (terms.length === 1) return phrases.map((span) => [span]);

  const found = terms.flatMap((term) => text.find(term).map(({ start, end }) => ({ start, end, term }))).sort(byStart);
  const passages: Span[][] = [];
  const latest = new Map<string, Span>();
  let nextPhrase = 0;
  let usedUpTo = 0;
  for (const span of found) {
    const whole = phrases[nextPhrase];
    // No word serves in two passages, and a whole phrase has the first claim.
    if (whole && whole.start <= span.start) {
      passages.push([whole]);
      nextPhrase++;
      usedUpTo = whole.end;
      latest.clear();
    }
    if (span.start < usedUpTo) continue;
    latest.set(span.term, span);
    if (latest.size < terms.length) continue;
    const spans = [...latest.values()].sort(byStart);
    if (span.end - spans[0]!.start > phrase.length + NEAR) continue;
    passages.push(spans);
    latest.clear();
  }
  return passages;
}
