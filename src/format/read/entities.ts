import { characterEntitiesHtml4 } from 'character-entities-html4';
import { onlyXmlCharacters } from '../xml-characters.js';
import { decodeAs } from './decode.js';

/** The names of HTML 5 that mathematics uses. Its whole table would be a fifth of the player's size. */
const HTML5_NAMES = {
  apos: "'",
  approx: '≈',
  Copf: 'ℂ',
  div: '÷',
  ell: 'ℓ',
  emptyset: '∅',
  epsi: 'ε',
  geq: '≥',
  gg: '≫',
  hbar: 'ℏ',
  iff: '⇔',
  Implies: '⇒',
  in: '∈',
  leftarrow: '←',
  leq: '≤',
  ll: '≪',
  mapsto: '↦',
  mp: '∓',
  neq: '≠',
  Nopf: 'ℕ',
  oint: '∮',
  parallel: '∥',
  pm: '±',
  propto: '∝',
  Qopf: 'ℚ',
  rightarrow: '→',
  Ropf: 'ℝ',
  setminus: '∖',
  simeq: '≃',
  Sqrt: '√',
  subset: '⊂',
  subseteq: '⊆',
  therefore: '∴',
  varepsilon: 'ϵ',
  varphi: 'ϕ',
  vartheta: 'ϑ',
  Zopf: 'ℤ',
};

const NAMED = new Map(Object.entries({ ...characterEntitiesHtml4, ...HTML5_NAMES }));

/** HTML names an accented letter by its letter and its accent, as in `&ccaron;`. These are the combining accents. */
const ACCENTS = new Map(
  Object.entries({
    grave: '\u0300',
    acute: '\u0301',
    circ: '\u0302',
    tilde: '\u0303',
    uml: '\u0308',
    ring: '\u030a',
    caron: '\u030c',
    cedil: '\u0327',
    ogon: '\u0328',
  }),
);

const LAST_CODE_POINT = 0x10ffff;
/** As in HTML, the control codes from 128 to 159 are taken for the Windows characters that their authors meant. */
const WINDOWS_CHARACTERS = decodeAs(
  'windows-1252',
  Uint8Array.from({ length: 32 }, (_, index) => 128 + index),
);

/** `digits` is `233` or `xE9`. */
function numbered(digits: string): string | undefined {
  if (!/^(\d+|x[\da-f]+)$/i.test(digits)) return undefined;
  const code = Number(`0${digits}`);
  if (code > LAST_CODE_POINT) return undefined;
  if (code >= 128 && code < 160) return WINDOWS_CHARACTERS[code - 128];
  const isSurrogate = code >= 0xd800 && code < 0xe000;
  return isSurrogate ? String.fromCharCode(code) : onlyXmlCharacters(String.fromCodePoint(code));
}

function accented(name: string): string | undefined {
  const accent = ACCENTS.get(name.slice(1));
  return accent && (name.charAt(0) + accent).normalize();
}

/** The character that `&name;` stands for, if it is a number or a common HTML name. */
export const entity = (name: string): string | undefined =>
  name.startsWith('#') ? numbered(name.slice(1)) : (NAMED.get(name) ?? accented(name));

/** Some tools write a character as two references, one for each surrogate. One that stays alone is no character. */
export const decodeEntities = (text: string): string =>
  text
    .replace(/&(#?\w+);/g, (reference, name: string) => entity(name) ?? reference)
    .replace(/\p{Surrogate}/gu, '\ufffd');
