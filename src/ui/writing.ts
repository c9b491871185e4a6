import { tidyTag } from '../format/language-tags.js';

/** The `lang` and `dir` of an element that shows a document's words, which need not be in the player's language. */
export interface Writing {
  lang: string | undefined;
  dir: 'ltr' | 'rtl';
}

const RIGHT_TO_LEFT_SCRIPTS = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa'];
const RIGHT_TO_LEFT_LETTERS = new RegExp(RIGHT_TO_LEFT_SCRIPTS.map((script) => `\\p{sc=${script}}`).join('|'), 'gu');
/** Characters that are enough to tell a text's script. */
const SAMPLE = 2000;

/**
 * Goes by the language, and where none is known, by most of the letters. `dir="auto"` goes by the first letter,
 * which turns round an Arabic title that begins with a Latin word.
 */
export function writingOf(language: string | undefined, texts: (string | undefined)[]): Writing {
  const lang = tidyTag(language);
  const script = lang && lang !== 'und' ? new Intl.Locale(lang).maximize().script : undefined;
  if (script) return { lang, dir: RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr' };

  const letters = texts.join('').slice(0, SAMPLE).replace(/\P{L}/gu, '');
  const rightToLeft = letters.match(RIGHT_TO_LEFT_LETTERS)?.length ?? 0;
  return { lang, dir: rightToLeft > letters.length / 2 ? 'rtl' : 'ltr' };
}
