import { readPart, type Part } from '../resource.js';

/** The index comes within the first few boxes, or after the media. */
const MAX_BOXES = 32;
const LONG_HEADER = 16;

interface Box {
  type: string;
  start: number;
  size: number;
  /** The header gives no size, which means that the box runs to the end of the file. */
  isOpenEnded: boolean;
}

export interface Layout {
  /** The `moov` box. Absent when it is out of reach, on a server without ranges. */
  index?: Box;
  isFragmented: boolean;
}

export const isMp4 = (head: Buffer): boolean => /^(ftyp|moov|mdat|wide|free|skip)$/.test(head.toString('latin1', 4, 8));

async function boxAt(head: Part, start: number): Promise<Box | undefined> {
  const isInHead = start + LONG_HEADER <= head.bytes.length || !head.seekable;
  const header = isInHead ? head.bytes.subarray(start) : (await readPart(head.url, LONG_HEADER, start)).bytes;
  if (header.length < LONG_HEADER) return;
  const stated = header.readUInt32BE(0);
  let size = stated;
  if (stated === 0) size = (head.size ?? Infinity) - start;
  if (stated === 1) size = Number(header.readBigUInt64BE(8));
  return size < 8 ? undefined : { type: header.toString('latin1', 4, 8), start, size, isOpenEnded: stated === 0 };
}

/**
 * Walks the top-level boxes of an MP4 or QuickTime file.
 *
 * @throws when the file is not whole.
 */
export async function readLayout(head: Part): Promise<Layout> {
  const end = head.size ?? Infinity;
  const layout: Layout = { isFragmented: false };
  for (let boxes = 0, at = 0; boxes < MAX_BOXES && at < end; boxes++) {
    const box = await boxAt(head, at);
    if (!box) break;
    at += box.size;
    if (at > end && /moov|mdat/.test(box.type)) throw new Error('the file is cut off');
    if (box.type === 'moov') layout.index = box;
    if (box.type === 'moof') layout.isFragmented = true;
  }
  if (!layout.index && head.seekable) throw new Error('the file has no index, so it is unfinished or damaged');
  return layout;
}
