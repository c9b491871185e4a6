// A caption file as text, and back to bytes in the encoding that it had.
import { decodeCaptions } from '../../format/captions/encoding.js';
import { decodeAs, decodeUnicode } from '../../format/read/decode.js';
import { encode, encodingOf, singleBytes, type Encoding } from '../document/encoding.js';

export interface CaptionEncoding extends Encoding {
  /** What a file that is not valid Unicode has been read as. */
  codePage?: string;
}

export interface CaptionText {
  text: string;
  encoding: CaptionEncoding;
}

export function readCaptionText(bytes: Uint8Array, language?: string): CaptionText {
  const { text, guess } = decodeCaptions(bytes, language);
  return { text, encoding: { ...encodingOf(bytes), codePage: guess } };
}

/** Reads a file as it was read before, whatever language its track has been given since. */
export const decodeAgain = (bytes: Uint8Array, { codePage = 'utf-8' }: CaptionEncoding): string =>
  decodeUnicode(bytes) ?? decodeAs(codePage, bytes);

/** If the file's code page cannot hold the text, the bytes are UTF-8. */
export function encodeCaptionText({ text, encoding }: CaptionText): Uint8Array<ArrayBuffer> {
  if (encoding.form !== 'legacy') return encode(text, encoding).bytes;
  const bytes = singleBytes(text, encoding.codePage ?? 'utf-8');
  return bytes && decodeAgain(bytes, encoding) === text ? bytes : new TextEncoder().encode(text);
}
