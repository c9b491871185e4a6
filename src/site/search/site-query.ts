import { quotedTerms, readQuery } from '../../format/query.js';
import { termsOf } from '../../format/site-search.js';

/** Terms that follow each other. */
export type Phrase = string[];

export interface SiteQuery {
  /** Each also finds its other forms, and the words that it begins. */
  words: string[];
  /** A hit has each as it stands: what was quoted, and a word of several terms, such as `half-life` or `潮汐`. */
  phrases: Phrase[];
  /** All of the query, if that is more than one of the above. What has it comes first. */
  whole?: Phrase;
}

const phraseOf = (text: string): Phrase => termsOf(text).map(({ term }) => term);

export function readSiteQuery(typed: string): SiteQuery {
  const { phrase, terms } = readQuery(typed);
  const quoted = quotedTerms(typed);
  const query: SiteQuery = { words: [], phrases: [] };
  for (const text of terms) {
    const found = phraseOf(text);
    if (found.length === 1 && !quoted.includes(text)) query.words.push(...found);
    else if (found.length) query.phrases.push(found);
  }
  const whole = phraseOf(phrase);
  if (whole.length > (query.phrases[0]?.length ?? 1)) query.whole = whole;
  return query;
}
