import { decodeAs } from './decode.js';

/** Each name follows the character that it stands for. */
const NAMED = /* @__PURE__ */ (
  `&amp <lt >gt "quot 'apos \xa0nbsp \xadshy \u200elrm \u200frlm ‘lsquo ’rsquo “ldquo ”rdquo „bdquo «laquo »raquo ` +
  '–ndash —mdash …hellip •bull ·middot ©copy ®reg ™trade €euro £pound ¥yen ¢cent §sect °deg ±plusmn ×times ÷divide ' +
  '²sup2 ³sup3 ½frac12 µmicro →rarr ←larr ≤le ≥ge ≠ne ¡iexcl ¿iquest ºordm ªordf ßszlig æaelig ÆAElig œoelig ŒOElig ' +
  'øoslash ØOslash αalpha βbeta πpi'
).split(' ');

/** HTML names an accented letter by its letter and its accent. These are the accents' offsets from U+0300. */
const ACCENTS: Record<string, number> = {
  grave: 0,
  acute: 1,
  circ: 2,
  tilde: 3,
  uml: 8,
  ring: 10,
  caron: 12,
  cedil: 39,
};

/** The character that `&name;` stands for, if it is a number or a common HTML name. */
export function entity(name: string): string | undefined {
  if (name[0] === '#') {
    const code = Number('0' + name.slice(1));
    // As in HTML, these control codes are taken for the Windows characters that their authors meant.
    if (code > 127 && code < 160) return decodeAs('windows-1252', Uint8Array.of(code));
    return code < 0x110000 ? String.fromCodePoint(code) : undefined;
  }
  const mark = ACCENTS[name.slice(1)];
  if (typeof mark === 'number') return (name[0] + String.fromCharCode(0x300 + mark)).normalize();
  return NAMED.find((entry) => entry.slice(1) === name)?.[0];
}

export const decodeEntities = (text: string): string =>
  text.replace(/&(#?\w+);/g, (reference, name: string) => entity(name) ?? reference);
