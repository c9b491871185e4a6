const NAMES: Record<string, string> = {
  ' ': '␣',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  // Where + needs Shift, its key alone is enough.
  '=': '+',
};

const SIGNS = ['<', '>', '?', '-', '+'];

/** Where an English keyboard has these signs, with Shift. */
const SIGNS_BY_PLACE: Record<string, string> = { Comma: '<', Period: '>', Slash: '?' };

/** The digit of a key. An AZERTY keyboard has its digits only with Shift, so the row's keys also count without it. */
export function digitOf({ key, code, shiftKey }: KeyboardEvent): number | undefined {
  if (/^\d$/.test(key)) return Number(key);
  return !shiftKey && code.startsWith('Digit') ? Number(code.slice('Digit'.length)) : undefined;
}

/** A key as the list of shortcuts names it. On a keyboard that lacks our letters or signs, they go by their place. */
export function keyName({ key, code, shiftKey }: KeyboardEvent): string {
  const name = NAMES[key];
  if (name) return name;
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  if (SIGNS.includes(key)) return key;
  const sign = shiftKey && SIGNS_BY_PLACE[code];
  if (sign) return sign;
  // Not only letters: Thai has tone marks on these keys, and Hindi has vowel signs.
  const isOfAnotherScript = /\P{ASCII}/u.test(key);
  return isOfAnotherScript && code.startsWith('Key') ? code.slice('Key'.length) : key;
}
