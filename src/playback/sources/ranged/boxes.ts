import { readHeader, readType, type Box } from './find-index.js';
import type { RemoteFile } from './remote-file.js';

/** No box that we look into has nearly as many children. */
const MOST_CHILDREN = 64;
/** Bytes of a box that is read whole. */
const LARGEST_CONTENT = 64 * 1024;

export type IndexReader = Pick<RemoteFile, 'readIndex'>;

/** Walks a box by its children's headers, so that their content is not fetched. */
export async function* childrenOf(file: IndexReader, parent: Box): AsyncGenerator<Box> {
  for (let offset = parent.start, count = 0; offset + 8 <= parent.end; count++) {
    const box = readHeader(await file.readIndex(offset, Math.min(offset + 16, parent.end)), offset);
    if (box.end < box.start || box.end > parent.end || count === MOST_CHILDREN) throw damaged(parent.type);
    yield box;
    offset = box.end;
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
  for (let size; offset + 8 <= view.byteLength; offset += size) {
    size = view.getUint32(offset);
    if (size < 8 || offset + size > view.byteLength) break;
    if (readType(view, offset + 4) === type) return new DataView(view.buffer, view.byteOffset + offset + 8, size - 8);
  }
  throw new Error(`it has no ${type} box`);
}

export const getUint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at));
