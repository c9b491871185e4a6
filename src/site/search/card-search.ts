import { queryTerms, termsOf } from '../../format/site-search.js';
import type { Found, Hit, Matcher } from './hit.js';

const AT_A_TIME = 50;

/** Searches what the catalogue's own cards say, for a site without an index and for one that is opened from disk. */
export function searchCards(query: string, cards: Map<string, HTMLElement>): Found {
  const words = queryTerms(query);
  const matcher: Matcher = (term) => words.findIndex((word) => term.startsWith(word));
  const hits: Hit[] = [];
  for (const [path, card] of cards) {
    const terms = termsOf(card.textContent);
    if (!words.length || !words.every((word) => terms.some(({ term }) => term.startsWith(word)))) continue;
    hits.push({ path, matcher, required: words.map(() => true), passages: [] });
  }
  return { count: hits.length, next: () => Promise.resolve(hits.splice(0, AT_A_TIME)) };
}
