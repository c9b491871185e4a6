/* eslint-disable no-control-regex -- file signatures are made of control characters */
import { utf16Order } from './decode.js';
import { MetaCastError } from '../error.js';

/** MP4 and QuickTime, Matroska and WebM, Windows Media, Flash, Ogg, AVI, DV, MPEG streams, HLS. */
const VIDEO =
  /^(\0...(ftyp|moov|mdat|wide)|\x1aE\xdf|0&\xb2u|FLV|OggS|RIFF....AVI|\x1f\x07\0|\0\0\x01[\xb3\xba]|G@|#EXTM3U)/s;

export const notMetaCast = (looksLike: string): MetaCastError =>
  new MetaCastError('not-metacast', `This is not a MetaCast document: it looks like ${looksLike}.`);

/** @throws {MetaCastError} `not-metacast` when a file's first bytes are clearly not text. */
export function refuseForeign(head: Uint8Array): void {
  const start = String.fromCharCode(...head.subarray(0, 32));
  if (VIDEO.test(start)) throw notMetaCast('a video');
  if (/^(\x89PNG|\xff\xd8|GIF8)/.test(start)) throw notMetaCast('an image');
  if ((utf16Order(head) ? /\0{3}/ : /^%PDF|[\0-\x08]/).test(start)) throw notMetaCast('a binary file');
}
