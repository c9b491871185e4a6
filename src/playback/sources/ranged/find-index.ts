// The only file of this folder that is in the drop-in: it tells whether the rest is worth loading.
import { LONG_HEADER, sliceOf, viewOf, walkBoxes, type Box } from '../../../format/mp4-boxes.js';

/** Asks for the bytes `[start, end)` of the file. */
export type FetchRange = (start: number, end: number, signal: AbortSignal) => Promise<Response>;

/** The index is read in blocks of this many bytes. */
export const BLOCK = 2048;
/** An ordinary file has two or three boxes before its index. */
const MOST_BOXES = 12;

/** The `moov` box, and the answer in which it was found. */
export interface FoundIndex {
  box: Box;
  block: { start: number; bytes: Uint8Array };
  headers: Headers;
}

/** Finds nothing in a file that is no MP4, or on a server without Range. The caller's signal ends such an answer. */
export async function findIndex(fetchRange: FetchRange, signal: AbortSignal): Promise<FoundIndex | undefined> {
  let answer: Omit<FoundIndex, 'box'> | undefined;
  const readHeader = async (offset: number): Promise<DataView | undefined> => {
    if (!answer || offset + LONG_HEADER > answer.block.start + BLOCK) {
      const response = await fetchRange(offset, offset + BLOCK, signal);
      if (response.status !== 206) return undefined;
      const bytes = new Uint8Array(await response.arrayBuffer());
      answer = { block: { start: offset, bytes }, headers: response.headers };
    }
    return sliceOf(viewOf(answer.block.bytes), offset - answer.block.start);
  };

  let count = 0;
  for await (const box of walkBoxes(readHeader, { start: 0, end: Infinity })) {
    if (box.end < box.start || box.isOpenEnded || (box.offset === 0 && box.type !== 'ftyp')) return;
    if (box.type === 'moov') return { ...answer!, box };
    if (++count === MOST_BOXES) return;
  }
}
