/** The byte order of UTF-16 text, from its mark or from the zero half of its first character. */
export function utf16Order([first, second]: Uint8Array): 'le' | 'be' | undefined {
  if (first === 0xfe || first === 0) return 'be';
  if (first === 0xff || second === 0) return 'le';
}

/** Streaming avoids a short cut in Node 20 and 22 that reads Windows-1252 as Latin-1. */
export const decodeAs = (encoding: string, bytes: Uint8Array): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

/** The text, if the bytes are valid UTF-8. */
export function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The text, if the bytes are UTF-16 or valid UTF-8. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const order = utf16Order(bytes);
  return order ? decodeAs(`utf-16${order}`, bytes) : strictUtf8(bytes);
}

/** A declaration of Unicode is passed over: it is only looked at once the bytes have proved it wrong. */
const DECLARED_ENCODING = /<\?xml[^>]*encoding\s*=\s*["']\s*(?!utf|ucs|unicode)([\w-]+)/i;

/** Reads a document of unknown encoding. `onGuess` is told when some characters may be wrong. */
export function decodeText(bytes: Uint8Array, onGuess?: (encoding: string) => void): string {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return unicode;

  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const hasUtf8Mark = head.startsWith('\xef\xbb\xbf');
  const declared = DECLARED_ENCODING.exec(head)?.[1];
  try {
    if (declared && !hasUtf8Mark) return decodeAs(declared, bytes);
  } catch {
    // An encoding that nobody knows is no better than none.
  }
  const guess = hasUtf8Mark ? 'UTF-8' : 'Windows-1252';
  onGuess?.(guess);
  return decodeAs(guess, bytes);
}
