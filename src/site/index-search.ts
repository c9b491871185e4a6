import { queryTerms } from '../format/site-search.js';
import type { Found, Hit, Matcher } from './hit.js';
import { fetchPart, openIndex, type Fragment } from './index-files.js';

// These three bound what a query downloads: about 35 kB for each word, 8 kB for each lecture and 2.5 kB for each part.
const MAX_ASKED_WORDS = 3;
const LECTURES_AT_A_TIME = 5;
const PARTS_AT_FIRST = 2;

/** How much a word that the index was not asked for counts in the choice of a moment. */
const MINOR_WEIGHT = 0.25;
const MIN_STEM = 3;
const MAX_ENDING = 4;

let index: ReturnType<typeof openIndex> | undefined;

/** The words that are likeliest to tell lectures apart. */
function mostTelling(words: string[], common: Set<string>): string[] {
  const rare = words.filter((word) => !common.has(word));
  const longestFirst = (list: string[]): string[] => [...list].sort((a, b) => b.length - a.length);
  return longestFirst(rare.length ? rare : words).slice(0, MAX_ASKED_WORDS);
}

/** Whether the two differ only in an ending. For a word that it lacks, Pagefind offers any that begins it, even "a". */
function isFormOf(word: string, term: string): boolean {
  return term.startsWith(word.slice(0, Math.max(MIN_STEM, word.length - MAX_ENDING)));
}

/** The parts in which the most of the words meet. A word that is in few parts counts for more. */
function bestParts(partsByWord: Set<string>[]): string[] {
  const scores = new Map<string, number>();
  for (const parts of partsByWord) {
    for (const part of parts) scores.set(part, (scores.get(part) ?? 0) + 1 + 1 / parts.size);
  }
  return [...scores.keys()].sort((a, b) => scores.get(b)! - scores.get(a)!).slice(0, PARTS_AT_FIRST);
}

async function hitOf(fragment: Fragment, words: string[], asked: string[]): Promise<Hit | undefined> {
  const { raw_url: path, content, locations, anchors } = fragment;
  // Pagefind ends each paragraph with a full stop.
  const terms = content.replaceAll('.', '').split(' ');
  const partAt = (location: number): string => anchors.filter((anchor) => anchor.location <= location).at(-1)!.id;
  const partsByWord = asked.map((word) => new Set(locations.filter((at) => isFormOf(word, terms[at]!)).map(partAt)));
  if (partsByWord.some(({ size }) => !size)) return undefined;

  const forms = new Set(locations.map((at) => terms[at]));
  const matcher: Matcher = (term) =>
    words.findIndex((word) =>
      asked.includes(word) ? term.startsWith(word) || (forms.has(term) && isFormOf(word, term)) : term === word,
    );
  return {
    path,
    matcher,
    weights: words.map((word) => (asked.includes(word) ? 1 : MINOR_WEIGHT)),
    passages: await Promise.all(bestParts(partsByWord).map(fetchPart)),
    allPassages: () => Promise.all(anchors.map(({ id }) => fetchPart(id))),
  };
}

/** Pagefind finds and ranks the lectures, and says which of their parts to fetch for the words and their times. */
export async function searchIndex(query: string): Promise<Found> {
  try {
    const { pagefind, common } = await (index ??= openIndex());
    const words = queryTerms(query);
    const asked = mostTelling(words, common);
    const { results } = await pagefind.search(asked.join(' '));
    let given = 0;
    return {
      get count() {
        return given + results.length;
      },
      async next() {
        const batch = results.slice(0, LECTURES_AT_A_TIME);
        const looked = await Promise.all(batch.map(async (result) => hitOf(await result.data(), words, asked)));
        const hits = looked.filter((hit) => hit !== undefined);
        // After a whole batch of false hits, the rest are no better.
        results.splice(0, hits.length ? batch.length : Infinity);
        given += hits.length;
        return hits;
      },
    };
  } catch (error) {
    index = undefined;
    throw error;
  }
}
