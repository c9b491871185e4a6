import type { Span } from '../../format/folded-text.js';
import { termsOf } from '../../format/site-search.js';
import type { Sought } from './hit.js';
import { startsOf } from './running-text.js';

/** The stretches of a text that have the query's terms. A word such as "the" is marked only beside one that matters. */
export function marksIn(text: string, { words, phrases, whole }: Sought): Span[] {
  const terms = termsOf(text);
  const inPhrase = new Set(
    [...phrases, ...(whole ? [whole] : [])].flatMap((phrase) =>
      startsOf(phrase, terms).flatMap((start) => phrase.map((_, at) => start + at)),
    ),
  );
  const stretches: (Span & { matters: boolean })[] = [];
  let isOpen = false;
  for (const [at, { term, start, end }] of terms.entries()) {
    const found = words.filter((word) => word.finds(term));
    const isMarked = inPhrase.has(at) || found.length > 0;
    if (isMarked) {
      if (!isOpen) stretches.push({ start, end, matters: false });
      const stretch = stretches.at(-1)!;
      stretch.end = end;
      stretch.matters ||= inPhrase.has(at) || found.some(({ isRequired }) => isRequired);
    }
    isOpen = isMarked;
  }
  return stretches.filter(({ matters }) => matters);
}
