import { goesOn, termsOf, type Passage, type Term } from '../../format/site-search.js';
import type { Phrase } from './site-query.js';

/** Where the phrase begins among these terms, each time. */
export const startsOf = (phrase: Phrase, terms: Term[]): number[] =>
  [...terms.keys()].filter((start) => phrase.every((term, at) => terms[start + at]?.term === term));

/** The passages in which a phrase begins and ends. */
export interface Occurrence {
  first: number;
  last: number;
}

/** Finds phrases in passages, also where they go on from one cue to the next. */
export class RunningText {
  readonly #runs: (Term & { passage: number })[][] = [];

  constructor(passages: Passage[]) {
    for (const [at, passage] of passages.entries()) {
      if (!goesOn(passages[at - 1], passage)) this.#runs.push([]);
      for (const term of termsOf(passage[2])) this.#runs.at(-1)!.push({ ...term, passage: at });
    }
  }

  find(phrase: Phrase): Occurrence[] {
    return this.#runs.flatMap((run) =>
      startsOf(phrase, run).map((start) => ({
        first: run[start]!.passage,
        last: run[start + phrase.length - 1]!.passage,
      })),
    );
  }
}

export const hasPhrase = (passages: Passage[], phrase: Phrase): boolean =>
  new RunningText(passages).find(phrase).length > 0;
