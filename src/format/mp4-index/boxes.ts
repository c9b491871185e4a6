import { boxesAt, LONG_HEADER, sliceOf, walkBoxes, type Box } from '../mp4-boxes.js';

/** No box that we look into has nearly as many children. */
const MOST_CHILDREN = 64;
/** Bytes of a box that is read whole. */
const LARGEST_CONTENT = 64 * 1024;

export interface IndexReader {
  /** The bytes `[start, end)` of the file, which lie in its index. What has been read once costs nothing to read again. */
  readIndex(start: number, end: number): Promise<DataView>;
}

/** Begins to fetch bytes that will probably be read soon. A wrong guess costs only those bytes. */
export function prefetch(file: IndexReader, start: number, end: number): void {
  // Whoever does read them learns of a failure.
  file.readIndex(start, end).catch(() => {});
}

/** Walks a box by its children's headers, so that their content is not fetched. */
export async function* childrenOf(file: IndexReader, parent: Box): AsyncGenerator<Box> {
  const readHeader = (offset: number): Promise<DataView> =>
    file.readIndex(offset, Math.min(offset + LONG_HEADER, parent.end));
  let count = 0;
  for await (const box of walkBoxes(readHeader, parent)) {
    const fits = box.start <= box.end && box.end <= parent.end && !box.isOpenEnded;
    if (!fits || count++ === MOST_CHILDREN) throw damaged(parent.type);
    yield box;
  }
}

export const damaged = (type: string): Error => new Error(`its ${type} box is damaged`);

export async function findChild(file: IndexReader, parent: Box, type: string): Promise<Box | undefined> {
  for await (const box of childrenOf(file, parent)) if (box.type === type) return box;
}

export async function needChild(file: IndexReader, parent: Box, type: string): Promise<Box> {
  const box = await findChild(file, parent, type);
  if (!box) throw new Error(`it has no ${type} box`);
  return box;
}

export function readContent(file: IndexReader, { type, start, end }: Box): Promise<DataView> {
  if (end - start > LARGEST_CONTENT) throw damaged(type);
  return file.readIndex(start, end);
}

/** The content of a box among those that fill a view from `offset` on. */
export function contentIn(view: DataView, offset: number, type: string): DataView {
  const [content] = boxesAt(sliceOf(view, Math.min(offset, view.byteLength)), type);
  if (!content) throw new Error(`it has no ${type} box`);
  return content;
}
