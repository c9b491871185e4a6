import { queryTerms, WORD_SIGNS } from '../../format/site-search.js';
import type { Found, Hit, Matcher } from './hit.js';
import { fetchPart, openIndex, type Fragment } from './index-files.js';

// These keep a first query under 300 kB: Pagefind and its list of lectures are 120 kB, each word 35 kB and each hit 18 kB.
const MAX_ASKED_WORDS = 3;
const WORDS_AND_HITS_AT_FIRST = 6;
const PARTS_AT_FIRST = 2;

const FURTHER_HITS = 10;
const MIN_STEM = 3;
const MAX_ENDING = 4;

/** The words that are likeliest to tell lectures apart. */
function mostTelling(words: string[], common: Set<string>): string[] {
  const rare = words.filter((word) => !common.has(word));
  const longestFirst = (list: string[]): string[] => [...list].sort((a, b) => b.length - a.length);
  return longestFirst(rare.length ? rare : words).slice(0, MAX_ASKED_WORDS);
}

/** Whether the two differ only in an ending. For a word that it lacks, Pagefind offers any that begins it, even "a". */
function isFormOf(word: string, term: string): boolean {
  if (WORD_SIGNS.includes(word.at(-1)!)) return term.startsWith(word);
  return term.startsWith(word.slice(0, Math.max(MIN_STEM, word.length - MAX_ENDING)));
}

/** First the parts in which the most of the words meet. A word that is in few parts counts for more. */
function rankParts(partsByWord: Set<string>[]): string[] {
  const scores = new Map<string, number>();
  for (const parts of partsByWord) {
    for (const part of parts) scores.set(part, (scores.get(part) ?? 0) + 1 + 1 / parts.size);
  }
  return [...scores.keys()].sort((a, b) => scores.get(b)! - scores.get(a)!);
}

async function hitOf(fragment: Fragment, words: string[], asked: string[]): Promise<Hit | undefined> {
  const { raw_url: path, content, locations, anchors } = fragment;
  // Pagefind ends each paragraph with a full stop.
  const terms = content.replaceAll('.', '').split(' ');
  const partAt = (location: number): string => anchors.filter((anchor) => anchor.location <= location).at(-1)!.id;
  const partsByWord = asked.map((word) => new Set(locations.filter((at) => isFormOf(word, terms[at]!)).map(partAt)));
  if (partsByWord.some(({ size }) => !size)) return undefined;

  const parts = rankParts(partsByWord);
  const forms = new Set(locations.map((at) => terms[at]));
  const matcher: Matcher = (term) =>
    words.findIndex((word) =>
      asked.includes(word) ? term.startsWith(word) || (forms.has(term) && isFormOf(word, term)) : term === word,
    );
  return {
    path,
    matcher,
    required: words.map((word) => asked.includes(word)),
    passages: await Promise.all(parts.slice(0, PARTS_AT_FIRST).map(fetchPart)),
    // The index names more parts for a word than are fetched at first, but not all.
    allPassages: parts.length > PARTS_AT_FIRST ? () => Promise.all(anchors.map(({ id }) => fetchPart(id))) : undefined,
  };
}

/** Pagefind finds and ranks the lectures, and says which of their parts to fetch for the words and their times. */
export async function searchIndex(query: string): Promise<Found> {
  // Anew each time: an open index whose files have gone, as after the site is published again, silently finds nothing.
  const { pagefind, common } = await openIndex();
  const words = queryTerms(query);
  const asked = mostTelling(words, common);
  const { results } = await pagefind.search(asked.join(' '));
  let given = 0;
  return {
    get count() {
      return given + results.length;
    },
    async next() {
      const batch = results.slice(0, given ? FURTHER_HITS : WORDS_AND_HITS_AT_FIRST - asked.length);
      const looked = await Promise.all(batch.map(async (result) => hitOf(await result.data(), words, asked)));
      const hits = looked.filter((hit) => hit !== undefined);
      // After a whole batch of false hits, the rest are no better.
      results.splice(0, hits.length ? batch.length : Infinity);
      given += hits.length;
      return hits;
    },
  };
}
