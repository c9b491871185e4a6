// What the entries mean in the four tables that hold runs of samples. Samples and chunks are counted from 0.
import { damaged } from './boxes.js';
import type { Table } from './table.js';

/** Samples in a row that have one value. */
export interface RunEntry {
  count: number;
  value: number;
  /** What the run adds to its table's sum. */
  adds: number;
  /** The sum before the run, in a table that states it. */
  statedSum?: number;
}

/** Reads the entries `[first, end)` of one table. */
export type ReadRuns = (first: number, end: number) => Promise<RunEntry[]>;

async function readPairs(table: Table, first: number, end: number): Promise<{ count: number; value: number }[]> {
  const view = await table.read(first, end);
  return Array.from({ length: end - first }, (_, index) => ({
    count: view.getUint32(index * table.width),
    // Muxers write negative offsets into either version of `ctts`.
    value: view.getInt32(index * table.width + 4),
  }));
}

/** `stts`: the value is a sample's duration, and the sum is the time of decoding, both in ticks. */
export const durationRuns =
  (table: Table): ReadRuns =>
  async (first, end) =>
    (await readPairs(table, first, end)).map(({ count, value }) => ({ count, value, adds: count * value }));

/** `ctts`: the value is the ticks from a sample's decoding to its presentation. It has no sum. */
export const delayRuns =
  (table: Table): ReadRuns =>
  async (first, end) =>
    (await readPairs(table, first, end)).map(({ count, value }) => ({ count, value, adds: 0 }));

/** For a table whose entries each say where they begin, and so end where the next begins or at the `total`. */
function startingRuns(table: Table, total: number, sizeAt: (view: DataView, at: number) => number): ReadRuns {
  return async (first, end) => {
    const view = await table.read(first, Math.min(end + 1, table.length));
    const startOf = (index: number): number => view.getUint32(index * table.width) - 1;
    return Array.from({ length: end - first }, (_, index) => {
      const isLast = first + index === table.length - 1;
      const statedSum = startOf(index);
      const adds = isLast ? Math.max(total - statedSum, 0) : startOf(index + 1) - statedSum;
      const value = sizeAt(view, index * table.width);
      if (!value || (adds <= 0 && !isLast)) throw damaged(table.type);
      return { count: adds * value, value, adds, statedSum };
    });
  };
}

/** `stsc`: the value is the number of samples in each chunk, and the sum counts chunks. */
export const chunkRuns = (table: Table, chunkCount: number): ReadRuns =>
  startingRuns(table, chunkCount, (view, at) => view.getUint32(at + 4));

/** `stss`: a run is a keyframe and the frames up to the next, and the sum counts samples. */
export const keyframeRuns = (table: Table, sampleCount: number): ReadRuns => startingRuns(table, sampleCount, () => 1);
