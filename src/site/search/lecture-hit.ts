// The indexes only say where to look. What makes a lecture a hit is the text of its parts.
import type { IndexContents, IndexedLecture, Part } from '../../format/site-search.js';
import type { Hit, SoughtWord } from './hit.js';
import { fetchLecture, fetchPart } from './index-files.js';
import type { PhraseResult } from './phrase-search.js';
import { hasPhrase } from './running-text.js';
import type { WordResult } from './word-search.js';

const PARTS_AT_FIRST = 2;

/** What the indexes say of a query. */
export interface Leads {
  contents: IndexContents;
  words: WordResult[];
  /** The words that Pagefind was not asked for. */
  otherWords: string[];
  phrases: PhraseResult[];
  whole?: PhraseResult;
}

/** Something of the query, and the parts of a lecture that may have it. */
interface Clue {
  parts: number[];
  isIn(part: Part, index: number): boolean | Promise<boolean>;
}

const phraseClue = ({ phrase, byLecture }: PhraseResult, lecture: number): Clue => ({
  parts: byLecture.get(lecture)?.parts ?? [],
  isIn: ({ passages }) => hasPhrase(passages, phrase),
});

/** The word also finds each form that the clue has met. */
function wordClue(result: WordResult, lecture: number, { parts }: IndexedLecture): Clue & SoughtWord {
  const places = result.byLecture.get(lecture)!.locations.map((location) => {
    const part = parts.filter(({ start }) => start <= location).length - 1;
    return { part, at: location - parts[part]!.start };
  });
  const forms = new Set<string>();
  return {
    parts: [...new Set(places.map(({ part }) => part))],
    async isIn({ terms }, index) {
      const offered = places.filter(({ part }) => part === index).map(({ at }) => terms[at]!);
      for (const term of offered) if (await result.isForm(term)) forms.add(term);
      return offered.some((term) => forms.has(term));
    },
    finds: (term) => term.startsWith(result.word) || forms.has(term),
    isRequired: true,
  };
}

/** First the parts in which the most clues meet. A clue that is in few parts counts for more. */
function rankParts(clues: Clue[]): number[] {
  const scores = new Map<number, number>();
  for (const { parts } of clues) {
    for (const part of parts) scores.set(part, (scores.get(part) ?? 0) + 1 + 1 / parts.length);
  }
  return [...scores.keys()].sort((a, b) => scores.get(b)! - scores.get(a)!);
}

/** The parts of a lecture that have been fetched. */
class OpenParts {
  readonly #lecture: IndexedLecture;
  readonly #parts = new Map<number, Part>();

  constructor(lecture: IndexedLecture) {
    this.#lecture = lecture;
  }

  get passages(): Hit['passages'] {
    return [...this.#parts].sort(([a], [b]) => a - b).map(([, { passages }]) => passages);
  }

  has(index: number): boolean {
    return this.#parts.has(index);
  }

  async open(indexes: number[]): Promise<void> {
    const missing = indexes.filter((index) => !this.has(index));
    await Promise.all(
      missing.map(async (index) => this.#parts.set(index, await fetchPart(this.#lecture.parts[index]!.name))),
    );
  }

  /** Looks in every open part, since each may have further forms of a word. */
  async lookFor(clue: Clue): Promise<boolean> {
    const answers = await Promise.all([...this.#parts].map(async ([index, part]) => clue.isIn(part, index)));
    return answers.includes(true);
  }

  /** Opens the clue's parts until one has it. */
  async confirm(clue: Clue): Promise<boolean> {
    let isFound = await this.lookFor(clue);
    for (const index of clue.parts.filter((each) => !this.has(each))) {
      if (isFound) break;
      await this.open([index]);
      isFound = await clue.isIn(this.#parts.get(index)!, index);
    }
    return isFound;
  }
}

export interface ConfirmedHit extends Hit {
  hasWhole: boolean;
}

/** Gives nothing if the lecture turns out to lack a word or a phrase. */
export async function confirmHit(lecture: number, leads: Leads): Promise<ConfirmedHit | undefined> {
  const indexed = await fetchLecture(lecture, leads.contents);
  const words = leads.words.map((result) => wordClue(result, lecture, indexed));
  const required = [...leads.phrases.map((result) => phraseClue(result, lecture)), ...words];
  const whole = leads.whole && phraseClue(leads.whole, lecture);
  const ranked = [...new Set([...(whole?.parts ?? []), ...rankParts(required)])];

  const parts = new OpenParts(indexed);
  await parts.open(ranked.slice(0, PARTS_AT_FIRST));
  const hasWhole = whole !== undefined && (await parts.confirm(whole));
  for (const clue of required) {
    if (hasWhole) await parts.lookFor(clue);
    else if (!(await parts.confirm(clue))) return undefined;
  }

  const otherWords = leads.otherWords.map((word): SoughtWord => ({
    finds: (term) => term === word,
    isRequired: false,
  }));
  async function allPassages(): Promise<Hit['passages']> {
    // Pagefind names a few parts for a word, and not all.
    await parts.open(words.length ? [...indexed.parts.keys()] : ranked);
    for (const word of words) await parts.lookFor(word);
    return parts.passages;
  }
  return {
    path: indexed.path,
    hasWhole,
    sought: {
      words: [...words, ...otherWords],
      phrases: leads.phrases.map(({ phrase }) => phrase),
      whole: leads.whole?.phrase,
    },
    passages: parts.passages,
    allPassages: ranked.length > PARTS_AT_FIRST ? allPassages : undefined,
  };
}
