// Of this folder, only this file and the reader of ranges are in the drop-in: they tell whether the rest is worth loading.
import { LONG_HEADER, sliceOf, viewOf, walkBoxes, type Box } from '../../../format/mp4-boxes.js';
import type { Ranges } from './range-reader.js';

/** An ordinary file has two or three boxes before its index. */
const MOST_BOXES = 12;

/** The `moov` box, and the answer in which it was found. */
export interface FoundIndex {
  box: Box;
  answer: { start: number; bytes: Uint8Array };
}

async function read(ranges: Ranges, start: number, end: number, signal: AbortSignal): Promise<FoundIndex['answer']> {
  const bytes = new Uint8Array(end - start);
  let size = 0;
  for await (const chunk of ranges.read(start, end, signal)) {
    bytes.set(chunk, size);
    size += chunk.length;
  }
  return { start, bytes: bytes.subarray(0, size) };
}

/** Asks for `size` bytes at a time. Finds nothing in a file that is no MP4. */
export async function findIndex(ranges: Ranges, size: number, signal: AbortSignal): Promise<FoundIndex | undefined> {
  let answer: FoundIndex['answer'] | undefined;
  const readHeader = async (offset: number): Promise<DataView | undefined> => {
    if (!answer || offset + LONG_HEADER > answer.start + size)
      answer = await read(ranges, offset, offset + size, signal);
    return sliceOf(viewOf(answer.bytes), offset - answer.start);
  };

  let count = 0;
  for await (const box of walkBoxes(readHeader, { start: 0, end: Infinity })) {
    if (box.end < box.start || box.isOpenEnded || (box.offset === 0 && box.type !== 'ftyp')) return;
    if (box.type === 'moov') return { box, answer: answer! };
    if (++count === MOST_BOXES) return;
  }
}
