// What the command that writes a site's search index and the page that reads it agree on.
import { FoldedText, type Span } from './folded-text.js';
import { UNSPACED } from './unspaced.js';

/** Text that can be found, at its time on the edited clock. It is a tuple because a site has millions of them. */
export type Passage = [time: number, kind: 'title' | 'about' | 'chapter' | 'slide' | 'speech', text: string];

/** The files beside the catalogue's script. A part is the gzipped JSON of some consecutive passages of a lecture. */
export const INDEX_FOLDER = 'pagefind';
export const PARTS_FOLDER = 'parts';
export const PART_EXTENSION = '.bin';
/** A JSON list of the terms that are too common to tell lectures apart. */
export const COMMON_TERMS = 'common.json';

/** A word as it is indexed and asked for, and where it stands in its text. */
export interface Term extends Span {
  term: string;
}

/** The signs that count at the end of a word, as in `C++` and `C#`. */
export const WORD_SIGNS = '+#';

/** A letter, with its marks, of a script that is written without spaces or that joins particles to its words. */
const PAIRED = `(?=\\p{L})[${UNSPACED}\\p{sc=Hangul}]\\p{M}*`;
const WORD = `(?:(?!${PAIRED})[\\p{L}\\p{N}]\\p{M}*)+`;
/** A single sign within a word, as in `x+y`, only parts it. */
const SIGNS = `\\+\\+|[${WORD_SIGNS}](?![\\p{L}\\p{N}])`;
const TERM = new RegExp(`(${PAIRED})(?=(${PAIRED})?)|(${WORD})(${SIGNS})?`, 'gu');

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
 * The terms of a text in any language, folded. Where there are no spaces, each character makes a term with the next, so
 * that any word is found without a dictionary.
 */
export function termsOf(text: string): Term[] {
  const source = foldedOf(text);
  return Array.from(source.folded.matchAll(TERM), (match) => {
    const [whole, character, next = '', word = '', signs = ''] = match;
    // The signs come last, so that `C` finds `C++`, and not the other way round.
    const ending = word.length <= MAX_SHORT_WORD ? SHORT_WORD_ENDING : '';
    const term = character ? character + next : word + ending + signs;
    const { start, end } = source.spanOf(match.index, whole.length + next.length);
    return { term: term.replace(MARK_OR_KANA, asRareLetter), start, end };
  });
}

/** The terms that a query asks for. The last character of a run without spaces is already in the pair before it. */
export function queryTerms(query: string): string[] {
  const terms = query
    .split(/\s+/)
    .flatMap((piece) => termsOf(piece).filter(({ end }, index, all) => end !== all[index - 1]?.end));
  return [...new Set(terms.map(({ term }) => term))];
}
