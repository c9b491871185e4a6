import type { Passage } from '../../format/site-search.js';

/** The place in the query of the word that finds this term, or -1. */
export type Matcher = (term: string) => number;

/** A lecture that a query has found. */
export interface Hit {
  /** Its folder, as its card names it. */
  path: string;
  matcher: Matcher;
  /** For each word of the query, whether the lecture had to have it. The others, such as "the", only help to rank. */
  required: boolean[];
  /** The passages that are likeliest to have the words, in runs of consecutive ones. */
  passages: Passage[][];
  /** Fetches the whole lecture's, if others may have the words too. */
  allPassages?: () => Promise<Passage[][]>;
}

/** What a query has found, best first. */
export interface Found {
  /** It may shrink as hits are looked at. */
  readonly count: number;
  next(): Promise<Hit[]>;
}
