// The boxes of an MP4 or QuickTime file, whether that is in memory or read in parts.

/** Bytes of a header with a size of 64 bits. The usual one has 8. */
export const LONG_HEADER = 16;

export interface Box {
  type: string;
  /** Where its header begins. */
  offset: number;
  /** Where its content begins. In a damaged box that may be after its end. */
  start: number;
  end: number;
  /** Whether the header gives no size, which means that the box runs to the end of what holds it. */
  isOpenEnded: boolean;
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export const bytesOf = (view: DataView): Uint8Array => new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

export const readType = (view: DataView, at: number): string =>
  String.fromCharCode(...[0, 1, 2, 3].map((index) => view.getUint8(at + index)));

export const getUint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at));

/** Version 1 of a box has times of 64 bits. */
export const hasLongTimes = (content: DataView): boolean => content.getUint8(0) === 1;

export const sliceOf = (view: DataView, start: number, end = view.byteLength): DataView =>
  new DataView(view.buffer, view.byteOffset + start, end - start);

/** The box at `offset`, whose header the view begins with. */
function readBox(header: DataView, offset: number, parentEnd: number): Box {
  const stated = header.getUint32(0);
  const isLong = stated === 1;
  const isOpenEnded = stated === 0;
  return {
    type: readType(header, 4),
    offset,
    start: offset + (isLong ? LONG_HEADER : 8),
    end: isOpenEnded ? parentEnd : offset + (isLong ? getUint64(header, 8) : stated),
    isOpenEnded,
  };
}

/**
 * The boxes of `[start, end)`, by their headers alone. A damaged one is the last.
 * `readHeader` gives the bytes from an offset on, or nothing if they cannot be had.
 */
export async function* walkBoxes(
  readHeader: (offset: number) => Promise<DataView | undefined>,
  { start, end }: { start: number; end: number },
): AsyncGenerator<Box> {
  for (let offset = start; offset + 8 <= end;) {
    const header = await readHeader(offset);
    if (!header) return;
    const box = readBox(header, offset, end);
    yield box;
    if (box.end < box.start || box.isOpenEnded) return;
    offset = box.end;
  }
}

/** The content of each whole box at this path, among the boxes that fill a view. */
export function boxesAt(view: DataView, ...[type, ...rest]: string[]): DataView[] {
  if (!type) return [view];
  const found: DataView[] = [];
  for (let offset = 0; offset + 8 <= view.byteLength;) {
    if (view.getUint32(offset) === 1 && offset + LONG_HEADER > view.byteLength) break;
    const box = readBox(sliceOf(view, offset), offset, view.byteLength);
    if (box.end < box.start || box.end > view.byteLength) break;
    if (box.type === type) found.push(...boxesAt(sliceOf(view, box.start, box.end), ...rest));
    offset = box.end;
  }
  return found;
}
