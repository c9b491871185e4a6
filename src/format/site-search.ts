// What the command that writes a site's search index and the page that reads it agree on.

/** Text that can be found, at its time on the edited clock. It is a tuple because a site has millions of them. */
export type Passage = [time: number, kind: 'title' | 'about' | 'chapter' | 'slide' | 'speech', text: string];

/** The files beside the catalogue's script. A part is the gzipped JSON of some consecutive passages of a lecture. */
export const INDEX_FOLDER = 'pagefind';
export const PARTS_FOLDER = 'parts';
export const PART_EXTENSION = '.bin';
/** A JSON list of the terms that are too common to tell lectures apart. */
export const COMMON_TERMS = 'common.json';

/** A word as it is indexed and asked for, and where it stands in its text. */
export interface Term {
  term: string;
  start: number;
  end: number;
}

/** The scripts that are written without spaces, or that join particles to their words. */
const UNSPACED_SCRIPTS = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar'];
const UNSPACED = `(?=\\p{L})[${UNSPACED_SCRIPTS.map((script) => `\\p{Script_Extensions=${script}}`).join('')}]\\p{M}*`;
const HAS_UNSPACED = new RegExp(UNSPACED, 'u');
const CHARACTER_OR_WORD = new RegExp(`(${UNSPACED})(?=(${UNSPACED})?)|(?:(?!${UNSPACED})[\\p{L}\\p{N}]\\p{M}*)+`, 'gu');
/** Finds the same in a text that has none of those scripts, and is quicker. */
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;

/** A term also finds the words that it begins. One this short would find thousands, so it ends in a very rare letter. */
const MAX_SHORT_WORD = 2;
const SHORT_WORD_ENDING = '\u01c2';

function fold(word: string): string {
  const plain = /^\w*$/.test(word)
    ? word
    : word
        .normalize('NFKD')
        .replace(/[^\p{L}\p{N}]/gu, '')
        .normalize();
  return plain.toLowerCase();
}

/**
 * The terms of a text in any language, without letter case or accents. Where there are no spaces, each character makes
 * a term with the next, so that any word is found without a dictionary.
 */
export function termsOf(text: string): Term[] {
  const terms: Term[] = [];
  for (const match of text.matchAll(HAS_UNSPACED.test(text) ? CHARACTER_OR_WORD : WORD)) {
    const { 0: word, 1: character, 2: next = '', index: start } = match;
    let term = fold(word + next);
    if (!character && term.length <= MAX_SHORT_WORD) term += SHORT_WORD_ENDING;
    terms.push({ term, start, end: start + word.length + next.length });
  }
  return terms;
}

/** The terms that a query asks for. The last character of a run without spaces is already in the pair before it. */
export function queryTerms(query: string): string[] {
  const terms = termsOf(query).filter(({ end }, index, all) => end !== all[index - 1]?.end);
  return [...new Set(terms.map(({ term }) => term))];
}
