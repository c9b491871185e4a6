import type { Found, Hit } from './hit.js';
import { fetchContents } from './index-files.js';
import { confirmHit, type ConfirmedHit, type Leads } from './lecture-hit.js';
import { searchPhrase } from './phrase-search.js';
import type { SiteQuery } from './site-query.js';
import { searchWords } from './word-search.js';

// These keep a first query under 300 kB: Pagefind and its list of lectures are 120 kB, each word 35 kB, and each hit
// 8 kB and its picture.
const MAX_ASKED_WORDS = 3;
const WORDS_AND_HITS_AT_FIRST = 6;
const MAX_HITS_AT_FIRST = 5;

const FURTHER_HITS = 10;
/** When so many doubtful lectures in a row have turned out false, the rest are no better. */
const MAX_FALSE_IN_A_ROW = 3;

/** The words that are likeliest to tell lectures apart. */
function mostTelling({ words, phrases }: SiteQuery, common: string[]): string[] {
  const rare = words.filter((word) => !common.includes(word));
  const telling = rare.length || phrases.length ? rare : [...words];
  return telling.sort((a, b) => b.length - a.length).slice(0, MAX_ASKED_WORDS);
}

async function findLeads(query: SiteQuery): Promise<Leads> {
  // Anew each time, since the site may have been published again.
  const contents = await fetchContents();
  const asked = mostTelling(query, contents.common);
  const [words, phrases, whole] = await Promise.all([
    searchWords(asked),
    Promise.all(query.phrases.map((phrase) => searchPhrase(phrase, contents))),
    query.whole && searchPhrase(query.whole, contents),
  ]);
  return { contents, words, otherWords: query.words.filter((word) => !asked.includes(word)), phrases, whole };
}

/** The lectures that may have all that is asked for: first those with the whole query as a phrase. */
function rankLectures({ words, phrases, whole }: Leads): number[] {
  const all = [...words, ...phrases];
  const lectures = [...(all[0]?.byLecture.keys() ?? [])].filter((lecture) =>
    all.every(({ byLecture }) => byLecture.has(lecture)),
  );
  const ranks = lectures.map((lecture) => ({
    lecture,
    asPhrase: whole?.byLecture.get(lecture)?.score ?? 0,
    score: all.reduce((sum, { byLecture }) => sum + byLecture.get(lecture)!.score, 0),
  }));
  return ranks.sort((a, b) => b.asPhrase - a.asPhrase || b.score - a.score).map(({ lecture }) => lecture);
}

class IndexHits implements Found {
  readonly #leads: Leads;
  /** The lectures that have not been looked at. */
  #waiting: number[];
  #given = 0;

  constructor(leads: Leads) {
    this.#leads = leads;
    this.#waiting = rankLectures(leads);
  }

  get count(): number {
    return this.#given + this.#waiting.length;
  }

  async next(): Promise<Hit[]> {
    const atFirst = Math.min(MAX_HITS_AT_FIRST, WORDS_AND_HITS_AT_FIRST - this.#leads.words.length);
    const wanted = this.#given ? FURTHER_HITS : atFirst;
    const hits: ConfirmedHit[] = [];
    let waiting = [...this.#waiting];
    let falseInARow = 0;
    while (hits.length < wanted && waiting.length) {
      const batch = waiting.splice(0, wanted - hits.length);
      const looked = await Promise.all(batch.map((lecture) => confirmHit(lecture, this.#leads)));
      for (const [at, hit] of looked.entries()) {
        if (hit) hits.push(hit);
        if (this.#isDoubtful(batch[at]!)) falseInARow = hit ? 0 : falseInARow + 1;
      }
      if (falseInARow >= MAX_FALSE_IN_A_ROW) waiting = waiting.filter((lecture) => !this.#isDoubtful(lecture));
    }
    this.#waiting = waiting;
    this.#given += hits.length;
    return hits.sort((a, b) => Number(b.hasWhole) - Number(a.hasWhole));
  }

  #isDoubtful(lecture: number): boolean {
    return this.#leads.words.some(({ byLecture }) => !byLecture.get(lecture)!.hasStem);
  }
}

/** Pagefind finds the lectures with the words, and the phrase index those with the phrases. */
export const searchIndex = async (query: SiteQuery): Promise<Found> => new IndexHits(await findLeads(query));
