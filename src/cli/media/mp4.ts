import { readPart, type Part } from '../resource.js';

/** The index of a day-long recording is smaller than this. */
const MAX_INDEX = 64 * 2 ** 20;
/** The index comes within the first few boxes, or after the media. */
const MAX_BOXES = 32;
const WEB_CODECS = /^(avc[13]|hvc1|hev1|vp09|av01)$/;

export const isMp4 = (head: Buffer): boolean => /^(ftyp|moov|mdat|wide)$/.test(head.toString('latin1', 4, 8));

function boxAt(bytes: Buffer, at: number): { type: string; size: number } | undefined {
  if (at + 16 > bytes.length) return;
  const short = bytes.readUInt32BE(at);
  const size = short === 1 ? Number(bytes.readBigUInt64BE(at + 8)) : short;
  return size >= 8 ? { type: bytes.toString('latin1', at + 4, at + 8), size } : undefined;
}

/** The contents of the boxes at this path. */
function find(bytes: Buffer, [type, ...rest]: string[]): Buffer[] {
  if (!type) return [bytes];
  const found: Buffer[] = [];
  for (let at = 0, box; (box = boxAt(bytes, at)); at += box.size) {
    if (box.type === type) found.push(...find(bytes.subarray(at + 8, at + box.size), rest));
  }
  return found;
}

/** As much of the `moov` box as the server lets us have. */
async function readIndex(head: Part): Promise<Buffer | undefined> {
  const read = async (at: number, length: number): Promise<Buffer> =>
    at + length <= head.bytes.length || !head.seekable
      ? head.bytes.subarray(at, at + length)
      : (await readPart(head.url, length, at)).bytes;

  const end = head.size ?? Infinity;
  let index: Buffer | undefined;
  let at = 0;
  for (let boxes = 0; boxes < MAX_BOXES && at < end; boxes++) {
    const box = boxAt(await read(at, 16), 0);
    if (!box) break;
    if (at + box.size > end && /moov|mdat/.test(box.type)) throw new Error('the file is cut off');
    if (box.type === 'moov') index = await read(at, Math.min(box.size, MAX_INDEX));
    at += box.size;
  }
  if (!index && head.seekable) throw new Error('the file has no index, so it is unfinished or damaged');
  return index;
}

/**
 * The length in seconds of an MP4 or QuickTime file, where its index gives one.
 *
 * @throws when no browser would play the file.
 */
export async function inspectMp4(head: Part): Promise<number | undefined> {
  const index = await readIndex(head);
  if (!index) return;
  for (const media of find(index, ['moov', 'trak', 'mdia'])) {
    const isPicture = find(media, ['hdlr'])[0]?.toString('latin1', 8, 12) === 'vide';
    const codec = find(media, ['minf', 'stbl', 'stsd'])[0]?.toString('latin1', 12, 16);
    if (!isPicture || !codec) continue;
    if (!WEB_CODECS.test(codec)) throw new Error(`browsers do not play its video codec (${codec})`);
    // Later picture tracks hold such things as chapter thumbnails.
    break;
  }
  const [header] = find(index, ['moov', 'mvhd']);
  // A fragmented file's index covers only its first part.
  if (!header || header.length < 32 || find(index, ['moov', 'mvex']).length) return;
  const seconds = header[0]
    ? Number(header.readBigUInt64BE(24)) / header.readUInt32BE(20)
    : header.readUInt32BE(16) / header.readUInt32BE(12);
  return seconds || undefined;
}
