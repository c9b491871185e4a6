import { getUint64, hasLongTimes, readType, type Box } from '../../../format/mp4-boxes.js';
import { findChild, needChild, readContent, type IndexReader } from '../../../format/mp4-index/boxes.js';
import { openTables, readClock, type MediaClock, type TrackTables } from '../../../format/mp4-index/track-tables.js';
import { MOST_REORDERED, SampleTable, TIME_EPSILON } from './sample-table.js';

/** The transformation that leaves a picture as it is, in fixed point. */
export const IDENTITY = [0x10000, 0, 0, 0, 0x10000, 0, 0, 0, 0x40000000];

export interface Track {
  /** `vide` or `soun`. */
  handler: string;
  /** The content of the `stsd` box, which describes the codec. */
  description: DataView;
  /** Width and height, in fixed point. */
  size: number[];
  timescale: number;
  tables: TrackTables;
  table: SampleTable;
  /** From when to when it is presented, in seconds. Samples before the start serve only the decoder. */
  start: number;
  end: number;
}

/** An edit list that plays one stretch of the media, perhaps after a wait. All in seconds. */
interface Edit {
  wait: number;
  from: number;
  /** 0 for all the rest. */
  duration: number;
}

/** Reads a `trak` box, if it holds picture or sound. */
export async function readTrack(
  file: IndexReader,
  trak: Box,
  movie: MediaClock,
  sumTo: number,
): Promise<Track | undefined> {
  const content = async (parent: Box, type: string): Promise<DataView> =>
    readContent(file, await needChild(file, parent, type));

  const mdia = await needChild(file, trak, 'mdia');
  const handler = readType(await content(mdia, 'hdlr'), 8);
  if (handler !== 'vide' && handler !== 'soun') return;

  const size = readSize(await content(trak, 'tkhd'), handler);
  const clock = readClock(await content(mdia, 'mdhd'));
  const stbl = await needChild(file, await needChild(file, mdia, 'minf'), 'stbl');
  const [description, tables, edit] = await Promise.all([
    content(stbl, 'stsd'),
    openTables(file, stbl, clock, sumTo),
    findEdit(file, trak, movie, clock),
  ]);

  const table = new SampleTable(tables, clock);
  if (edit) table.shift = edit.wait - edit.from;
  // An edit may begin between two frames. FFmpeg, and so Chromium and the export, then begin with the second.
  if (edit && handler === 'vide') table.shift -= (await firstTimeFrom(table, edit.wait)) - edit.wait;
  const { time: first } = (await table.timings(0, 1))[0]!;
  const start = edit ? edit.wait : first;
  const end = edit?.duration ? start + edit.duration : first + clock.duration;
  return { handler, description, size, timescale: clock.timescale, tables, table, start, end };
}

function readSize(tkhd: DataView, handler: string): number[] {
  const matrixAt = hasLongTimes(tkhd) ? 52 : 40;
  const turned = IDENTITY.some((value, index) => tkhd.getUint32(matrixAt + index * 4) !== value);
  if (turned && handler === 'vide') throw new Error('its picture is turned');
  if (!(tkhd.getUint8(3) & 1)) throw new Error('a track is switched off');
  return [tkhd.getUint32(matrixAt + 36), tkhd.getUint32(matrixAt + 40)];
}

async function findEdit(file: IndexReader, trak: Box, movie: MediaClock, media: MediaClock): Promise<Edit | undefined> {
  const edts = await findChild(file, trak, 'edts');
  const elst = edts && (await findChild(file, edts, 'elst'));
  if (!elst) return;
  const view = await readContent(file, elst);
  const long = hasLongTimes(view);
  const count = view.getUint32(4);
  let wait = 0;
  for (let index = 0; index < count; index++) {
    const at = 8 + index * (long ? 20 : 12);
    const duration = (long ? getUint64(view, at) : view.getUint32(at)) / movie.timescale;
    const from = long ? Number(view.getBigInt64(at + 8)) : view.getInt32(at + 4);
    const atNormalSpeed = view.getUint32(at + (long ? 16 : 8)) === 0x10000;
    if (from < 0) wait += duration;
    else if (index === count - 1 && atNormalSpeed) return { wait, from: from / media.timescale, duration };
    else break;
  }
  if (count) throw new Error('its edit list does more than trim');
}

/** When the first frame is presented that does not come before this time. */
async function firstTimeFrom(table: SampleTable, time: number): Promise<number> {
  const index = await table.indexAt(time);
  const near = await table.timings(Math.max(index - MOST_REORDERED, 0), Math.min(index + MOST_REORDERED, table.length));
  return Math.min(...near.map((frame) => frame.time).filter((shown) => shown >= time - TIME_EPSILON));
}
