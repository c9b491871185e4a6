import { getUint64, hasLongTimes, type Box } from '../mp4-boxes.js';
import { childrenOf, prefetch, type IndexReader } from './boxes.js';
import { RunTable, SHORT_TABLE, type Run } from './run-table.js';
import { chunkRuns, delayRuns, durationRuns, keyframeRuns } from './runs.js';
import { Table } from './table.js';

/** Bytes at the end of an `stbl` box that hold its last chunk offset, and any small boxes after that. */
const TAIL = 256;
/** Bytes of an `stsz` box before its entries, and of an `stco` box. */
const SIZES_HEADER = 20;
const OFFSETS_HEADER = 16;
/** The tables that are summed, and the bytes of each that a slow link carries while we wait for the later headers. */
const SUMMED = ['stts', 'ctts', 'stsc'];
const EARLY_READ = 24 * 1024;

export interface MediaClock {
  /** Ticks in a second. */
  timescale: number;
  /** In seconds. */
  duration: number;
}

/** The tables of one track, of which only the headers have been read. */
export interface TrackTables {
  durations: RunTable;
  delays?: RunTable;
  keyframes?: RunTable;
  chunks: RunTable;
  chunkOffsets: Table;
  sizes: Table;
  /** The size of every sample, or 0 if they differ. */
  commonSize: number;
}

/** Reads an `mvhd` or an `mdhd` box. */
export function readClock(view: DataView): MediaClock {
  const long = hasLongTimes(view);
  const timescale = view.getUint32(long ? 20 : 12);
  if (!timescale) throw new Error('it has no timescale');
  const ticks = long ? getUint64(view, 24) : view.getUint32(16);
  // All bits set stand for a length that was not known.
  return { timescale, duration: ticks >= 2 ** (long ? 64 : 32) - 1 ? Infinity : ticks / timescale };
}

/** The number of the chunk that holds a sample, and the chunk's first sample. `run` is the sample's in `chunks`. */
export function chunkOf(sample: number, run: Run): { chunk: number; first: number } {
  const chunksBefore = Math.floor((sample - run.sample) / run.value);
  return { chunk: run.sum + chunksBefore, first: run.sample + chunksBefore * run.value };
}

/** `sumTo` is the time up to which the tables will have to be summed, if that is known. */
export async function openTables(file: IndexReader, stbl: Box, clock: MediaClock, sumTo = 0): Promise<TrackTables> {
  if (clock.duration === Infinity) throw new Error('its length is not known');
  const share = sumTo / clock.duration;
  // The second half is summed from the end.
  const boxes = await findTables(file, stbl, share < 0.5 ? share : 0);
  const open = (type: string, width: number, countAt?: number): Promise<Table> => {
    const box = boxes.get(type);
    if (!box) throw new Error(`it has no ${type} box`);
    return Table.open(file, box, width, countAt);
  };
  const stsz = boxes.get('stsz');
  const commonSize = stsz ? (await file.readIndex(stsz.start + 4, stsz.start + 8)).getUint32(0) : 0;
  const sizes = await open('stsz', commonSize ? 0 : 4, 8);
  if (!sizes.length) throw new Error('a track is empty');
  const chunkOffsets = await (boxes.has('co64') ? open('co64', 8) : open('stco', 4));
  const stts = await open('stts', 8);
  const stsc = await open('stsc', 12);
  const ctts = boxes.has('ctts') ? await open('ctts', 8) : undefined;
  const stss = boxes.has('stss') ? await open('stss', 4) : undefined;

  const sample = sizes.length;
  const chunkCount = chunkOffsets.length;
  const ticks = clock.duration * clock.timescale;
  return {
    // Muxers differ in what they state as a track's duration.
    durations: new RunTable(stts, durationRuns(stts), { sample, sum: ticks, areExact: false }),
    delays: ctts && new RunTable(ctts, delayRuns(ctts), { sample, sum: 0, areExact: true }),
    keyframes: stss && new RunTable(stss, keyframeRuns(stss, sample), { sample, sum: sample, areExact: true }),
    chunks: new RunTable(stsc, chunkRuns(stsc, chunkCount), { sample, sum: chunkCount, areExact: true }),
    chunkOffsets,
    sizes,
    commonSize,
  };
}

/** Each header says where the next is, which takes a round trip for each long table unless that place can be foreseen. */
async function findTables(file: IndexReader, stbl: Box, summedShare: number): Promise<Map<string, Box>> {
  const boxes = new Map<string, Box>();
  prefetch(file, Math.max(stbl.end - TAIL, stbl.start), stbl.end);
  for await (const box of childrenOf(file, stbl)) {
    boxes.set(box.type, box);
    const size = box.end - box.start;
    const early = size <= SHORT_TABLE ? size : Math.min(Math.floor(size * summedShare), EARLY_READ);
    if (early && SUMMED.includes(box.type)) prefetch(file, box.start, box.start + early);

    const stts = boxes.get('stts');
    if (box.type !== 'stsc' || !stts || stts.end - stts.start > SHORT_TABLE) continue;
    // Nearly every muxer goes on with `stsz`, which has four bytes for each sample, and then `stco`.
    const stco = box.end + SIZES_HEADER + 4 * (await countSamples(file, stts));
    if (stco < stbl.end) prefetch(file, stco, stco + OFFSETS_HEADER);
  }
  return boxes;
}

async function countSamples(file: IndexReader, stts: Box): Promise<number> {
  const table = await Table.open(file, stts, 8);
  return (await durationRuns(table)(0, table.length)).reduce((sum, { count }) => sum + count, 0);
}
