// The only file of this folder that is in the drop-in: it tells whether the rest is worth loading.

/** Asks for the bytes `[start, end)` of the file. */
export type FetchRange = (start: number, end: number, signal: AbortSignal) => Promise<Response>;

/** The index is read in blocks of this many bytes. */
export const BLOCK = 2048;
/** An ordinary file has two or three boxes before its index. */
const MOST_BOXES = 12;

export interface Box {
  type: string;
  /** Where its content begins, after the header. */
  start: number;
  end: number;
}

/** The `moov` box, and the answer in which it was found. */
export interface FoundIndex {
  box: Box;
  block: { start: number; bytes: Uint8Array };
  headers: Headers;
}

export const readType = (view: DataView, at: number): string =>
  String.fromCharCode(...[0, 1, 2, 3].map((index) => view.getUint8(at + index)));

/** Reads the header that the view begins with, and which lies at `offset` in the file. */
export function readHeader(view: DataView, offset: number): Box {
  const size = view.getUint32(0);
  const long = size === 1;
  return {
    type: readType(view, 4),
    start: offset + (long ? 16 : 8),
    end: offset + (long ? Number(view.getBigUint64(8)) : size),
  };
}

/** Finds nothing in a file that is no MP4, or on a server without Range. The caller's signal ends such an answer. */
export async function findIndex(fetchRange: FetchRange, signal: AbortSignal): Promise<FoundIndex | undefined> {
  let answer: Omit<FoundIndex, 'box'> | undefined;
  for (let offset = 0, count = 0; count < MOST_BOXES; count++) {
    if (!answer || offset + 16 > answer.block.start + BLOCK) {
      const response = await fetchRange(offset, offset + BLOCK, signal);
      if (response.status !== 206) return;
      const bytes = new Uint8Array(await response.arrayBuffer());
      answer = { block: { start: offset, bytes }, headers: response.headers };
    }
    const box = readHeader(new DataView(answer.block.bytes.buffer, offset - answer.block.start), offset);
    if (box.end < box.start || (offset === 0 && box.type !== 'ftyp')) return;
    if (box.type === 'moov') return { ...answer, box };
    offset = box.end;
  }
}
