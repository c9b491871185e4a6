// Writes fragmented MP4 with one track, which is what a SourceBuffer takes.
import { bytesOf } from '../../../format/mp4-boxes.js';
import type { Timing } from './sample-table.js';
import { IDENTITY, type Track } from './track.js';

/** A number is 32 bits, and a string is its letters. */
type Field = number | string | Uint8Array;

const TRACK_ID = 1;
/** A file's own can be as coarse as one tick a frame, which leaves no room for the frames that close a segment. */
const PICTURE_TIMESCALE = 90_000;
const VERSION_1 = 1 << 24;
const OFFSETS_FROM_MOOF = 0x020000;
/** A data offset, and for each sample its duration, size, flags and delay. */
const RUN_FIELDS = 0x000f01;
const KEYFRAME = 0x02000000;
const DEPENDENT_FRAME = 0x01010000;
/** `und`, in three letters of five bits. */
const NO_LANGUAGE = 0x55c4 << 16;

const timescaleOf = ({ handler, timescale }: Track): number => (handler === 'vide' ? PICTURE_TIMESCALE : timescale);

const zeros = (count: number): number[] => Array<number>(count).fill(0);

function join(fields: Field[]): Uint8Array<ArrayBuffer> {
  const sizeOf = (field: Field): number => (typeof field === 'number' ? 4 : field.length);
  const bytes = new Uint8Array(fields.reduce<number>((size, field) => size + sizeOf(field), 0));
  const view = new DataView(bytes.buffer);
  let at = 0;
  for (const field of fields) {
    if (typeof field === 'number') view.setUint32(at, field);
    else bytes.set(typeof field === 'string' ? new TextEncoder().encode(field) : field, at);
    at += sizeOf(field);
  }
  return bytes;
}

function box(type: string, fields: Field[]): Uint8Array {
  const bytes = join([0, type, ...fields]);
  new DataView(bytes.buffer).setUint32(0, bytes.length);
  return bytes;
}

/** The initialization segment: the track's own description of its codec, and empty tables. */
export function writeHeader(track: Track): Uint8Array<ArrayBuffer> {
  const { handler, description, size } = track;
  const timescale = timescaleOf(track);
  const isSound = handler === 'soun';
  const tables = box('stbl', [
    box('stsd', [bytesOf(description)]),
    box('stts', zeros(2)),
    box('stsc', zeros(2)),
    box('stsz', zeros(3)),
    box('stco', zeros(2)),
  ]);
  const media = box('mdia', [
    box('mdhd', [...zeros(3), timescale, 0, NO_LANGUAGE]),
    box('hdlr', [0, 0, handler, ...zeros(3), '\0']),
    box('minf', [
      isSound ? box('smhd', zeros(2)) : box('vmhd', [1, 0, 0]),
      box('dinf', [box('dref', [0, 1, box('url ', [1])])]),
      tables,
    ]),
  ]);
  const [enabledAndInMovie, normalSpeed, fullVolume] = [3, 0x10000, 0x1000000];
  const volume = isSound ? fullVolume : 0;
  return join([
    box('ftyp', ['iso6', 0, 'iso6', 'isom']),
    box('moov', [
      box('mvhd', [...zeros(3), timescale, 0, normalSpeed, fullVolume, 0, 0, ...IDENTITY, ...zeros(6), TRACK_ID + 1]),
      box('trak', [box('tkhd', [enabledAndInMovie, 0, 0, TRACK_ID, ...zeros(5), volume, ...IDENTITY, ...size]), media]),
      box('mvex', [box('trex', [0, TRACK_ID, 1, ...zeros(3)])]),
    ]),
  ]);
}

/**
 * One fragment. The frames come in the order of decoding, and together fill a stretch of time without a gap.
 * `origin` is added to their times.
 */
export function writeFragment(
  track: Track,
  frames: (Timing & { bytes: Uint8Array })[],
  origin: number,
): Uint8Array<ArrayBuffer> {
  const timescale = timescaleOf(track);
  const ticks = (time: number): number => Math.max(Math.round((time + origin) * timescale), 0);
  const start = ticks(frames.reduce((first, { time }) => Math.min(first, time), Infinity));

  let decodedAt = start;
  const entries = frames.flatMap(({ time, duration, key, bytes }) => {
    const lasts = ticks(time + duration) - ticks(time);
    const delay = ticks(time) - decodedAt;
    decodedAt += lasts;
    return [lasts, bytes.length, key ? KEYFRAME : DEPENDENT_FRAME, delay];
  });
  const moof = (dataOffset: number): Uint8Array =>
    box('moof', [
      box('mfhd', [0, 1]),
      box('traf', [
        box('tfhd', [OFFSETS_FROM_MOOF, TRACK_ID]),
        box('tfdt', [VERSION_1, Math.floor(start / 2 ** 32), start % 2 ** 32]),
        box('trun', [VERSION_1 | RUN_FIELDS, frames.length, dataOffset, ...entries]),
      ]),
    ]);
  const data = frames.map(({ bytes }) => bytes);
  const dataSize = data.reduce((size, { length }) => size + length, 0);
  return join([moof(moof(0).length + 8), dataSize + 8, 'mdat', ...data]);
}
