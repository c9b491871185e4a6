import { decodeAs, decodeUnicode } from '../read/decode.js';

/** What Windows saves text as, and the scripts or languages for which it does. The first that fits is taken. */
const CODE_PAGES: Record<string, string[]> = {
  'Windows-1251': ['Cyrl'],
  'Windows-1253': ['Grek'],
  'Windows-1255': ['Hebr'],
  'Windows-1256': ['Arab'],
  'Windows-874': ['Thai'],
  Shift_JIS: ['Jpan'],
  'EUC-KR': ['Kore'],
  GBK: ['Hans'],
  Big5: ['Hant'],
  'Windows-1250': ['bs', 'cs', 'hr', 'hu', 'pl', 'ro', 'sk', 'sl', 'sq', 'sr'],
  'Windows-1254': ['az', 'tr'],
  'Windows-1257': ['et', 'lt', 'lv'],
  'Windows-1258': ['vi'],
};

function codePageOf(tag: string): string | undefined {
  try {
    const { language, script = '' } = new Intl.Locale(tag.replaceAll('_', '-')).maximize();
    return Object.entries(CODE_PAGES).find(([, users]) => users.includes(script) || users.includes(language))?.[0];
  } catch {
    // What is no language tag says nothing about the encoding.
    return undefined;
  }
}

/** Text in a code page seldom forms a UTF-8 sequence by chance, so most of its characters beyond ASCII come out bad. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes).replace(/\p{ASCII}+/gu, '');
  const good = beyondAscii.replaceAll('\ufffd', '').length;
  return beyondAscii.startsWith('\ufeff') || good >= beyondAscii.length / 2;
}

/** `guess` names the encoding when some characters may be wrong. */
export function decodeCaptions(bytes: Uint8Array, language = ''): { text: string; guess?: string } {
  const text = decodeUnicode(bytes);
  if (text !== undefined) return { text };
  const guess = isMostlyUtf8(bytes) ? 'UTF-8' : (codePageOf(language) ?? 'Windows-1252');
  return { text: decodeAs(guess, bytes), guess };
}
