/** A part of a text, as `slice` takes it. */
export interface Span {
  start: number;
  end: number;
}

/** Letters that Unicode does not take apart into a base and an accent, and Arabic ones that writers use for each other. */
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
};
/** Accents, invisible marks such as a soft hyphen, and the stroke that stretches an Arabic word. */
const SILENT = /[\p{M}\p{Cf}\u0640]/u;
/** Spaces, and punctuation but for the signs that are read aloud, as in `C#` or `5 %`. */
const GAP = /(?![#%&*/@\\])[\s\p{P}]/u;
/** These scripts put no spaces between words, so a line may break anywhere in a phrase. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u30fc]/u;

const foldedCharacters = new Map<string, string[]>();

function foldCharacter(character: string): string[] {
  let letters = foldedCharacters.get(character);
  if (!letters) {
    letters = [...character.normalize('NFKD').toLowerCase()]
      .filter((letter) => !SILENT.test(letter))
      .map((letter) => (GAP.test(letter) ? ' ' : (PLAIN[letter] ?? letter)));
    foldedCharacters.set(character, letters);
  }
  return letters;
}

/** A text in which words are found whatever their case, accents, punctuation and line breaks. */
export class FoldedText {
  readonly text: string;
  readonly folded: string;
  /** For each place in `folded`, where it came from in `text`. */
  readonly #origins: number[] = [];

  constructor(text: string) {
    const letters: string[] = [];
    let origin = 0;
    for (const character of text) {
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

  /** Every place in `text` that has this term, which `fold` has made. */
  find(term: string): Span[] {
    const spans: Span[] = [];
    for (let at = this.folded.indexOf(term); at >= 0; at = this.folded.indexOf(term, at + term.length)) {
      spans.push({ start: this.#origins[at]!, end: this.#origins[at + term.length] ?? this.text.length });
    }
    return spans;
  }
}

const takesSpace = (letter?: string): boolean => letter !== undefined && letter !== ' ' && !UNSPACED.test(letter);

export const fold = (text: string): string => new FoldedText(text).folded.trimEnd();
