/* eslint-disable no-control-regex -- file signatures are made of control characters */
import { MetaCastError } from '../error.js';
import { utf16Order } from './decode.js';

const VIDEO_SIGNATURES = [
  /^\0...(ftyp|moov|mdat|wide)/s, // MP4 and QuickTime
  /^\x1aE\xdf/, // Matroska and WebM
  /^0&\xb2u/, // Windows Media
  /^RIFF....AVI/s,
  /^\x1f\x07\0/, // DV
  /^\0\0\x01[\xb3\xba]/, // MPEG video and program streams
  /^G@/, // MPEG transport streams
  /^(FLV|OggS|#EXTM3U)/,
];
const IMAGE_SIGNATURE = /^(\x89PNG|\xff\xd8|GIF8)/;
const BINARY = /^%PDF|[\0-\x08]/;
/** UTF-16 text has zero bytes too, but never three in a row. */
const BINARY_LIKE_UTF16 = /\0{3}/;

export const notMetaCast = (looksLike: string): MetaCastError =>
  new MetaCastError('not-metacast', `This is not a MetaCast document: it looks like ${looksLike}.`);

/** @throws {MetaCastError} `not-metacast` when a file's first bytes are clearly not text. */
export function refuseForeign(head: Uint8Array): void {
  const start = String.fromCharCode(...head.subarray(0, 32));
  if (VIDEO_SIGNATURES.some((signature) => signature.test(start))) throw notMetaCast('a video');
  if (IMAGE_SIGNATURE.test(start)) throw notMetaCast('an image');
  if ((utf16Order(head) ? BINARY_LIKE_UTF16 : BINARY).test(start)) throw notMetaCast('a binary file');
}
