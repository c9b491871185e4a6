import { termsOf, type Term } from '../../format/site-search.js';
import type { Found, Hit, Sought } from './hit.js';
import { startsOf } from './running-text.js';
import type { Phrase, SiteQuery } from './site-query.js';

const AT_A_TIME = 50;

/** The terms of the title and of each fact. A date may be written in other digits or another calendar than its year. */
function fieldsOf(card: HTMLElement): Term[][] {
  const texts = [...card.querySelectorAll('h3 > a, .facts > span')].map(({ textContent }) => textContent);
  const year = card.querySelector('time')?.dateTime.slice(0, 'YYYY'.length) ?? '';
  return [...texts, year].map(termsOf);
}

/** Searches what the catalogue's own cards say, for a site without an index and for one that is opened from disk. */
export function searchCards({ words, phrases, whole }: SiteQuery, cards: Map<string, HTMLElement>): Found {
  const sought: Sought = {
    words: words.map((word) => ({ finds: (term) => term.startsWith(word), isRequired: true })),
    phrases,
    whole,
  };
  const withWhole: Hit[] = [];
  const others: Hit[] = [];
  for (const [path, card] of words.length || phrases.length ? cards : []) {
    const fields = fieldsOf(card);
    const has = (phrase: Phrase): boolean => fields.some((terms) => startsOf(phrase, terms).length);
    const hasWords = sought.words.every((word) => fields.flat().some(({ term }) => word.finds(term)));
    if (hasWords && phrases.every(has)) (whole && has(whole) ? withWhole : others).push({ path, sought, passages: [] });
  }
  const hits = [...withWhole, ...others];
  return { count: hits.length, next: () => Promise.resolve(hits.splice(0, AT_A_TIME)) };
}
