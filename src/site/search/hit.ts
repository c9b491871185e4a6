import type { Passage } from '../../format/site-search.js';
import type { Phrase } from './site-query.js';

/** A word of the query, as it is found in one lecture. */
export interface SoughtWord {
  finds(term: string): boolean;
  /** Whether the lecture had to have it. The others, such as "the", only help to rank. */
  isRequired: boolean;
}

/** What to look for in a lecture's text. */
export interface Sought {
  words: SoughtWord[];
  phrases: Phrase[];
  /** All of the query, if that is more than one of its words or phrases. */
  whole?: Phrase;
}

/** A lecture that a query has found. */
export interface Hit {
  /** Its folder, as its card names it. */
  path: string;
  sought: Sought;
  /** The passages that are likeliest to have the words, in runs of consecutive ones. */
  passages: Passage[][];
  /** Fetches the whole lecture's, if others may have the words too. */
  allPassages?: () => Promise<Passage[][]>;
}

/** What a query has found, best first. */
export interface Found {
  /** It may shrink as hits are looked at. */
  readonly count: number;
  /** Gives no hits only when there are no more. After a failure it can be called again. */
  next(): Promise<Hit[]>;
}
