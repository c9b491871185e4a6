// Which differences between a query and a text do not count, in the player, the editor and a site alike.
import { UNSPACED } from './unspaced.js';

/** A part of a text, as `slice` takes it. */
export interface Span {
  start: number;
  end: number;
}

/** Letters that Unicode does not take apart into a base and an accent, and characters that writers use for each other. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  ى: 'ي',
  ة: 'ه',
  '♯': '#',
};
/** A character with all that can combine with it: marks, half-width Japanese voicing, and the rest of a Korean syllable. */
const CHARACTER = /.[\p{M}\uff9e\uff9f\u1160-\u11ff]*/gsu;
/**
 * What writers and typists may leave out: accents, the vowel points of Hebrew and Arabic, the dot under a Hindi letter,
 * the stroke that stretches an Arabic word, and invisible characters such as a soft hyphen. Other marks make another
 * word, as the vowel signs of Indian scripts, Thai tones and Japanese voicing do.
 */
const SILENT = /[\u0300-\u036f\u093c\u0640\p{Cf}\p{VS}]|(?=\p{M})[\p{scx=Hebr}\p{scx=Arab}]/gu;
/** Unicode takes these apart, but they are letters of their own. */
const OWN_LETTER = /[йї]/;
/** Spaces, and punctuation but for the signs that are read aloud, as in `C#` or `5 %`. */
const GAP = /(?![#%&*/@\\])[\s\p{P}]/u;
/** In these scripts a line may break anywhere in a phrase. */
const ENDS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');

const foldedCharacters = new Map<string, string[]>();

function foldCharacter(character: string): string[] {
  let letters = foldedCharacters.get(character);
  if (!letters) {
    const lower = character.normalize('NFKC').toLowerCase();
    const plain = OWN_LETTER.test(lower) ? lower : lower.normalize('NFD').replace(SILENT, '').normalize();
    letters = [...plain].map((letter) => (GAP.test(letter) ? ' ' : (PLAIN[letter] ?? letter)));
    foldedCharacters.set(character, letters);
  }
  return letters;
}

const takesSpace = (letter?: string): boolean => letter !== undefined && letter !== ' ' && !ENDS_UNSPACED.test(letter);

/** A text in which words are found whatever their case, accents, punctuation and line breaks. */
export class FoldedText {
  readonly text: string;
  readonly folded: string;
  /** For each place in `folded`, where it came from in `text`. */
  readonly #origins: number[] = [];

  constructor(text: string) {
    const letters: string[] = [];
    let origin = 0;
    for (const character of text.match(CHARACTER) ?? []) {
      for (const letter of foldCharacter(character)) {
        if (letter === ' ' && !takesSpace(letters.at(-1))) continue;
        letters.push(letter);
        for (let unit = 0; unit < letter.length; unit++) this.#origins.push(origin);
      }
      origin += character.length;
    }
    this.text = text;
    this.folded = letters.join('');
  }

  /** The part of `text` that a part of `folded` came from. */
  spanOf(at: number, length: number): Span {
    return { start: this.#origins[at]!, end: this.#origins[at + length] ?? this.text.length };
  }

  /** Every place in `text` that has this term, which `fold` has made. */
  find(term: string): Span[] {
    const spans: Span[] = [];
    for (let at = this.folded.indexOf(term); at >= 0; at = this.folded.indexOf(term, at + term.length)) {
      spans.push(this.spanOf(at, term.length));
    }
    return spans;
  }
}

export const fold = (text: string): string => new FoldedText(text).folded.trimEnd();
