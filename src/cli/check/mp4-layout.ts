import { LONG_HEADER, viewOf, walkBoxes, type Box } from '../../format/mp4-boxes.js';
import { readPart, type Part } from '../resource.js';

/** The index comes within the first few boxes, or after the media. */
const MAX_BOXES = 32;

export interface Layout {
  /** The `moov` box. Absent when it is out of reach, on a server without ranges. */
  index?: Box;
  isFragmented: boolean;
}

export const isMp4 = (head: Buffer): boolean => /^(ftyp|moov|mdat|wide|free|skip)$/.test(head.toString('latin1', 4, 8));

async function headerAt(head: Part, offset: number): Promise<DataView | undefined> {
  const isInHead = offset + LONG_HEADER <= head.bytes.length || !head.seekable;
  const header = isInHead ? head.bytes.subarray(offset) : (await readPart(head.url, LONG_HEADER, offset)).bytes;
  return header.length < LONG_HEADER ? undefined : viewOf(header);
}

/**
 * Walks the top-level boxes of an MP4 or QuickTime file.
 *
 * @throws when the file is not whole.
 */
export async function readLayout(head: Part): Promise<Layout> {
  const end = head.size ?? Infinity;
  const layout: Layout = { isFragmented: false };
  let count = 0;
  for await (const box of walkBoxes((offset) => headerAt(head, offset), { start: 0, end })) {
    if (box.end < box.start) break;
    if (box.end > end && /moov|mdat/.test(box.type)) throw new Error('the file is cut off');
    if (box.type === 'moov') layout.index = box;
    if (box.type === 'moof') layout.isFragmented = true;
    if (++count === MAX_BOXES) break;
  }
  if (!layout.index && head.seekable) throw new Error('the file has no index, so it is unfinished or damaged');
  return layout;
}
