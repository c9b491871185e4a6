// Saves a text in the encoding that its file had, as far as that can hold it.
import { decodeAs, decodeText, strictUtf8, utf16Order } from '../../format/read/decode.js';

export interface Encoding {
  /** `legacy` is the encoding that the text declares, else Windows-1252. `plain` is the declared one, else UTF-8. */
  form: 'plain' | 'legacy' | 'utf-8' | 'utf-16le' | 'utf-16be';
  hasMark: boolean;
}

export const PLAIN: Encoding = { form: 'plain', hasMark: false };

const DECLARATION = /^(\s*<\?xml[^>]*encoding\s*=\s*["']\s*)([\w-]+)/i;
const BYTE_ORDER_MARK = '\ufeff';

export function encodingOf(bytes: Uint8Array): Encoding {
  const order = utf16Order(bytes);
  if (order) return { form: `utf-16${order}`, hasMark: bytes[0]! >= 0xfe };
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return { form: 'utf-8', hasMark: true };
  if (strictUtf8(bytes) === undefined) return { form: 'legacy', hasMark: false };
  // Plain ASCII is right in any encoding that the text may declare.
  return bytes.some((byte) => byte > 0x7f) ? { form: 'utf-8', hasMark: false } : PLAIN;
}

function utf16(text: string, isLittleEndian: boolean): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** Browsers read ASCII and the ISO encodings as Windows code pages, which have characters that those lack. */
function mayHold(label: string, byte: number): boolean {
  if (byte < 0x80) return true;
  return !/ascii/i.test(label) && (byte >= 0xa0 || !/^(iso|latin)/i.test(label));
}

/** Browsers have no encoder but for UTF-8, so the decoder is asked what each byte means. Read the result back to check it. */
export function singleBytes(text: string, label: string): Uint8Array<ArrayBuffer> | undefined {
  const table = new Map<string, number>();
  try {
    for (let byte = 0; byte < 256; byte++)
      if (mayHold(label, byte)) table.set(decodeAs(label, Uint8Array.of(byte)), byte);
  } catch {
    // The label is of no known encoding.
    return undefined;
  }
  return Uint8Array.from(text, (character) => table.get(character) ?? 0);
}

/** The bytes to save. If the encoding cannot hold the text, they are UTF-8, and `text` has its declaration changed. */
export function encode(text: string, { form, hasMark }: Encoding): { text: string; bytes: Uint8Array<ArrayBuffer> } {
  const marked = hasMark ? BYTE_ORDER_MARK + text : text;
  if (form === 'utf-16le' || form === 'utf-16be') return { text, bytes: utf16(marked, form === 'utf-16le') };
  const declared = DECLARATION.exec(text)?.[2];
  const isUtf8 = form === 'utf-8' || (declared ? /^utf-?8$/i.test(declared) : form === 'plain');
  if (isUtf8) return { text, bytes: new TextEncoder().encode(marked) };

  const bytes = singleBytes(text, declared ?? 'windows-1252');
  if (bytes && decodeText(bytes) === text) return { text, bytes };
  const redeclared = text.replace(DECLARATION, '$1utf-8');
  return { text: redeclared, bytes: new TextEncoder().encode(redeclared) };
}
