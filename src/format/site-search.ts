// What the command that writes a site's search index and the page that reads it agree on.
import { FoldedText, type Span } from './folded-text.js';
import type { PhraseLayout } from './phrase-index.js';
import { UNSPACED } from './unspaced.js';

/** Text that can be found, at its time on the edited clock. It is a tuple because a site has millions of them. */
export type Passage = [time: number, kind: 'title' | 'year' | 'about' | 'chapter' | 'slide' | 'speech', text: string];

/** The files beside the catalogue's script. Those that end in `.bin` are gzipped. */
export const CONTENTS_FILE = 'contents.json';
export const INDEX_FOLDER = 'pagefind';
export const lectureFile = (lecture: number): string => `lectures/${lecture}.json`;
export const partFile = (name: string): string => `parts/${name}.bin`;
export const shardFile = (shard: number): string => `phrases/${shard}.bin`;

/** Sorted by this key, Pagefind's records are in the order of the lectures' numbers. */
export const LECTURE_ORDER = 'number';

/** What a search reads first. */
export interface IndexContents {
  /** Of the files that keep their names when they change. */
  revision: string;
  /** The terms that are too common to tell lectures apart. */
  common: string[];
  phrases: PhraseLayout;
}

export interface IndexedLecture {
  path: string;
  /** `start` is Pagefind's location of the part's first term. */
  parts: { name: string; start: number }[];
}

/** Some consecutive passages of a lecture. */
export interface Part {
  /** The last few may begin the next part too, so that a phrase is never divided. */
  passages: Passage[];
  /** What Pagefind was given for this part, in order. */
  terms: string[];
}

/** A word as it is indexed and asked for, and where it stands in its text. */
export interface Term extends Span {
  term: string;
}

/** The signs that count at the end of a word, as in `C++` and `C#`. */
export const WORD_SIGNS = '+#';

/** A letter, with its marks, of a script that is written without spaces or that joins particles to its words. */
const CHARACTER = `(?=\\p{L})[${UNSPACED}\\p{sc=Hangul}]\\p{M}*`;
const WORD = `(?:(?!${CHARACTER})[\\p{L}\\p{N}]\\p{M}*)+`;
/** A single sign within a word, as in `x+y`, only parts it. */
const SIGNS = `\\+\\+|[${WORD_SIGNS}](?![\\p{L}\\p{N}])`;
const TERM = new RegExp(`(${CHARACTER})|(${WORD})(${SIGNS})?`, 'gu');

/** A term also finds the words that it begins. One this short would find thousands, so it ends in a very rare letter. */
const MAX_SHORT_WORD = 2;
const SHORT_WORD_ENDING = '\u01c2';

/** Pagefind would drop every mark and the voicing of kana, so these are indexed as rare letters (of CJK Extension A). */
const MARK_OR_KANA = /[\p{M}\p{sc=Hira}\p{sc=Kana}]/gu;
const asRareLetter = (character: string): string => String.fromCharCode(0x3400 + (character.codePointAt(0)! % 0x1000));

const ASCII = /^[ -~]*$/;

/** Folding ASCII changes its words only in their case, and a large site is indexed much sooner for knowing that. */
function foldedOf(text: string): Pick<FoldedText, 'folded' | 'spanOf'> {
  if (!ASCII.test(text)) return new FoldedText(text);
  return { folded: text.toLowerCase(), spanOf: (start, length) => ({ start, end: start + length }) };
}

/**
 * The terms of a text in any language, folded. Where there are no spaces, each character is a term and a word is a
 * phrase of them, so that any word is found without a dictionary.
 */
export function termsOf(text: string): Term[] {
  const source = foldedOf(text);
  return Array.from(source.folded.matchAll(TERM), (match) => {
    const [whole, character, word = '', signs = ''] = match;
    // The signs come last, so that `C` finds `C++`, and not the other way round.
    const ending = word.length <= MAX_SHORT_WORD ? SHORT_WORD_ENDING : '';
    const term = character ?? word + ending + signs;
    const { start, end } = source.spanOf(match.index, whole.length);
    return { term: term.replace(MARK_OR_KANA, asRareLetter), start, end };
  });
}

/** Whether the two are cues of one transcript, which is read as running text. */
export const goesOn = (before: Passage | undefined, next: Passage | undefined): boolean =>
  before?.[1] === 'speech' && next?.[1] === 'speech' && next[0] >= before[0];
