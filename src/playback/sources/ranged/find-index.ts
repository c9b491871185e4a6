// Of this folder, only this file and the reader of ranges are in the drop-in: they tell whether the rest is worth loading.
import { LONG_HEADER, sliceOf, viewOf, walkBoxes, type Box } from '../../../format/mp4-boxes.js';
import type { Ranges } from './range-reader.js';

/** The index is read in blocks of this many bytes. */
export const BLOCK = 2048;
/** An ordinary file has two or three boxes before its index. */
const MOST_BOXES = 12;

/** The `moov` box, and the answer in which it was found. */
export interface FoundIndex {
  box: Box;
  block: { start: number; bytes: Uint8Array };
}

async function readBlock(ranges: Ranges, start: number, signal: AbortSignal): Promise<FoundIndex['block']> {
  const bytes = new Uint8Array(BLOCK);
  let size = 0;
  for await (const chunk of ranges.read(start, start + BLOCK, signal)) {
    bytes.set(chunk, size);
    size += chunk.length;
  }
  return { start, bytes: bytes.subarray(0, size) };
}

/** Finds nothing in a file that is no MP4. */
export async function findIndex(ranges: Ranges, signal: AbortSignal): Promise<FoundIndex | undefined> {
  let block: FoundIndex['block'] | undefined;
  const readHeader = async (offset: number): Promise<DataView | undefined> => {
    if (!block || offset + LONG_HEADER > block.start + BLOCK) block = await readBlock(ranges, offset, signal);
    return sliceOf(viewOf(block.bytes), offset - block.start);
  };

  let count = 0;
  for await (const box of walkBoxes(readHeader, { start: 0, end: Infinity })) {
    if (box.end < box.start || box.isOpenEnded || (box.offset === 0 && box.type !== 'ftyp')) return;
    if (box.type === 'moov') return { box, block: block! };
    if (++count === MOST_BOXES) return;
  }
}
