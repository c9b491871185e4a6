import { html } from 'lit';
import type { Span } from '../../../format/folded-text.js';

/** Characters that are shown before the first match, and after the last. */
const BEFORE = 26;
const AFTER = 34;
/** How far an edge moves outwards to reach the end of a word. Some scripts have no spaces to reach. */
const LONGEST_WORD = 16;
/** Characters from the first match, after which further ones make the excerpt no longer. */
const REACH = 160;

function edgeNear(text: string, place: number, direction: 1 | -1): number {
  for (let step = 0; step < LONGEST_WORD; step++) {
    const at = place + step * direction;
    if (at <= 0) return 0;
    if (at >= text.length) return text.length;
    if (/\s/.test(text[at]!)) return direction < 0 ? at + 1 : at;
  }
  const splitsCharacter = text.codePointAt(place - 1)! > 0xffff;
  return splitsCharacter ? place + 1 : place;
}

/** The matches, which are in order, marked among the words around them. Without any, the text's first words. */
export function excerpt(text: string, matches: Span[]): unknown[] {
  const first = matches[0] ?? { start: 0, end: BEFORE };
  const last = matches.filter(({ start }) => start < first.start + REACH).at(-1) ?? first;
  const from = edgeNear(text, first.start - BEFORE, -1);
  const to = edgeNear(text, last.end + AFTER, 1);

  const pieces: unknown[] = [from > 0 ? '…' : ''];
  let shownUpTo = from;
  for (const match of matches) {
    // One term may lie inside another.
    const start = Math.max(match.start, shownUpTo);
    const end = Math.min(match.end, to);
    if (start >= end) continue;
    pieces.push(text.slice(shownUpTo, start), html`<mark>${text.slice(start, end)}</mark>`);
    shownUpTo = end;
  }
  const endsSentence = to === text.length || /[.!?…。؟]/.test(text[to - 1]!);
  return [...pieces, text.slice(shownUpTo, to), endsSentence ? '' : '…'];
}
