import { LECTURE_ORDER, WORD_SIGNS } from '../../format/site-search.js';
import { openPagefind, type PagefindResult, type PagefindSearch } from './pagefind.js';

/** A lecture that Pagefind offers for a word. */
export interface WordPlaces {
  score: number;
  locations: number[];
  /** Whether it has a term with the word's stem. If not, it may have one that the word begins. */
  hasStem: boolean;
}

export interface WordResult {
  word: string;
  byLecture: Map<number, WordPlaces>;
  /**
   * Whether a term that Pagefind offered is the word with another ending, or begins with it. Pagefind also offers
   * "runway" for "running", and "carbon" for "carbonara" if no lecture has that.
   */
  isForm(term: string): Promise<boolean>;
}

/** Pagefind takes some letters for others, such as й for и, and this keeps short words with them apart. */
const MIN_STEM = 3;

const firstPlaceOf = ({ id, words }: PagefindResult): string => `${id} ${words[0]}`;

async function searchWord(word: string, search: PagefindSearch, lectureIds: Map<string, number>): Promise<WordResult> {
  // In quotation marks, a word finds only the terms that have its stem. To Pagefind, `C++` has the stem of `C`.
  const withStemOf = async (term: string): Promise<PagefindResult[]> =>
    WORD_SIGNS.includes(term.at(-1)!) ? [] : search(`"${term}"`);
  const offered = await search(word);
  const withStem = await withStemOf(word);
  const stemIds = new Set(withStem.map(({ id }) => id));
  const stemPlaces = new Set(withStem.map(firstPlaceOf));
  return {
    word,
    byLecture: new Map(
      offered.map(({ id, score, words }) => [
        lectureIds.get(id)!,
        { score, locations: words, hasStem: stemIds.has(id) },
      ]),
    ),
    async isForm(term) {
      if (term.startsWith(word)) return true;
      if (!term.startsWith(word.slice(0, MIN_STEM))) return false;
      // Pagefind does not show its stems, but two terms with the same stem find the same places.
      return stemPlaces.size > 0 && (await withStemOf(term)).some((result) => stemPlaces.has(firstPlaceOf(result)));
    },
  };
}

/** Asks Pagefind for each word. Its own record of a hit is never fetched, since that is 12 kB. */
export async function searchWords(words: string[]): Promise<WordResult[]> {
  if (!words.length) return [];
  const search = await openPagefind();
  const lectures = await search(null, { sort: { [LECTURE_ORDER]: 'asc' } });
  const lectureIds = new Map(lectures.map(({ id }, lecture) => [id, lecture]));
  return Promise.all(words.map((word) => searchWord(word, search, lectureIds)));
}
