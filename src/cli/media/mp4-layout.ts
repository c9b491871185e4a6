import { pathToFileURL } from 'node:url';
import { LONG_HEADER, viewOf, walkBoxes, type Box } from '../../format/mp4-boxes.js';
import { readPart, type Part } from '../resource.js';

/** The index comes within the first few boxes, or after the media. */
const MAX_BOXES = 32;
/** A fragment's header after its size: its type, and that of its first box, which is always alike. */
const FRAGMENT = Buffer.from('moof\0\0\0\x10mfhd', 'latin1');
/** Bytes at the end of a file in which its last fragment is looked for, one try after another. */
const TAILS = [2 ** 18, 2 ** 22, 2 ** 25];

export interface Layout {
  /** The `moov` box. Absent when it is out of reach, on a server without ranges. */
  index?: Box;
  isFragmented: boolean;
}

class CutOffError extends Error {
  constructor() {
    super('the file is cut off');
  }
}

export const isMp4 = (head: Buffer): boolean => /^(ftyp|moov|mdat|wide|free|skip)$/.test(head.toString('latin1', 4, 8));

async function headerAt(head: Part, offset: number): Promise<DataView | undefined> {
  const isInHead = offset + LONG_HEADER <= head.bytes.length || !head.seekable;
  const header = isInHead ? head.bytes.subarray(offset) : (await readPart(head.url, LONG_HEADER, offset)).bytes;
  return header.length < LONG_HEADER ? undefined : viewOf(header);
}

/** Looks at the last fragment only, since a long file has thousands, and each would cost a request. */
async function isLastFragmentCutOff(url: string, size: number): Promise<boolean> {
  for (const length of TAILS) {
    const { bytes } = await readPart(url, length, Math.max(size - length, 0));
    const start = bytes.lastIndexOf(FRAGMENT) - 4;
    if (start < 0) continue;
    // A header that is itself cut off is read as if zeros followed.
    const header = (offset: number): Promise<DataView> =>
      Promise.resolve(viewOf(Buffer.concat([bytes.subarray(offset)], LONG_HEADER)));
    let lacksMedia = false;
    for await (const { type, end } of walkBoxes(header, { start, end: bytes.length })) {
      if (type === 'moof') lacksMedia = true;
      if (type === 'mdat') lacksMedia = end > bytes.length;
    }
    return lacksMedia;
  }
  return false;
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
    if (box.end > end && /moov|mdat/.test(box.type)) throw new CutOffError();
    if (box.type === 'moov') layout.index = box;
    if (box.type === 'moof') layout.isFragmented = true;
    if (++count === MAX_BOXES || layout.isFragmented) break;
  }
  if (layout.isFragmented && head.size && (await isLastFragmentCutOff(head.url, head.size))) {
    throw new CutOffError();
  }
  if (!layout.index && head.seekable) throw new Error('the file has no index, so it is unfinished or damaged');
  return layout;
}

/** ffprobe cannot always tell: a fragmented file states only the length of the fragments that it has. */
export async function isCutOffMp4(path: string): Promise<boolean> {
  const head = await readPart(pathToFileURL(path).href, LONG_HEADER);
  if (!isMp4(head.bytes)) return false;
  return readLayout(head).then(
    () => false,
    (error) => error instanceof CutOffError,
  );
}
