// The MP4 boxes that hls.js appends.
import { readHeader } from '../ranged/find-index.js';

export const viewOf = (data: Uint8Array): DataView => new DataView(data.buffer, data.byteOffset, data.byteLength);

/** The content of each box at this path. */
export function boxesAt(view: DataView, ...[type, ...rest]: string[]): DataView[] {
  if (!type) return [view];
  const part = (start: number, end: number): DataView =>
    new DataView(view.buffer, view.byteOffset + start, end - start);
  const found: DataView[] = [];
  for (let at = 0; at + 8 <= view.byteLength;) {
    const box = readHeader(part(at, view.byteLength), at);
    if (box.end < box.start || box.end > view.byteLength) break;
    if (box.type === type) found.push(...boxesAt(part(box.start, box.end), ...rest));
    at = box.end;
  }
  return found;
}

/** Version 1 of a box has times of 64 bits. */
export const hasLongTimes = (box: DataView): boolean => box.getUint8(0) === 1;
