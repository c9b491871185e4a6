// A checkpoint says what a track's long tables add up to at one sample, so that a reader can begin there. Documents
// and resume records hold checkpoints as text: words between spaces, each of fields between dots.
//
//   v.CHUNK.ENTRY.SAMPLE.SUM.ENTRY.SAMPLE.SUM.SEAL
//
// The letter is `v` for the picture or `s` for the sound, and the numbers are in base 36. After the sample's chunk comes a
// mark for each of `stts`, `ctts` and `stsc` that is long. The seal is a hash of those numbers and of the file around
// them. A checkpoint that is damaged, or was made for another file or by another recipe, has the wrong seal.
import { bytesOf } from '../mp4-boxes.js';
import type { Mark, RunTable } from './run-table.js';
import type { Table } from './table.js';
import { chunkOf, type TrackTables } from './track-tables.js';

const RADIX = 36;
/** Entries of a table that are hashed at each place. */
const SEALED_ENTRIES = 4;
/** Enough for more than a day of video. */
const MOST_CHECKPOINTS = 4000;

/** The 64-bit FNV-1a hash. */
const FNV_BASIS = 0xcbf29ce484222325n;
const FNV_PRIME = 0x100000001b3n;

export interface CheckpointTrack {
  /** `vide` or `soun`. */
  handler: string;
  tables: TrackTables;
}

interface Checkpoint {
  chunk: number;
  /** One for each long table. */
  marks: Mark[];
}

const longTables = ({ durations, delays, chunks }: TrackTables): RunTable[] =>
  [durations, delays, chunks].filter((runs): runs is RunTable => !!runs?.isLong);

const numbersOf = ({ chunk, marks }: Checkpoint): number[] => [
  chunk,
  ...marks.flatMap(({ entry, sample, sum }) => [entry, sample, sum]),
];

function hash(text: string): string {
  let state = FNV_BASIS;
  for (const character of text) state = BigInt.asUintN(64, (state ^ BigInt(character.charCodeAt(0))) * FNV_PRIME);
  return state.toString(RADIX);
}

async function bytesAt(table: Table, entry: number): Promise<number[]> {
  return [...bytesOf(await table.read(entry, Math.min(entry + SEALED_ENTRIES, table.length)))];
}

/**
 * Hashes only bytes that a reader fetches anyway. The file is known by where its tables lie, by their lengths and first
 * entries, and by two chunk offsets. Each of those is the total size of all the media before it, so that two encodings
 * of one recording differ in them even when their tables have the same shape.
 */
async function sealOf(tables: TrackTables, checkpoint: Checkpoint, version: string): Promise<string> {
  const { durations, delays, chunks, sizes, chunkOffsets } = tables;
  const all = [durations.table, delays?.table ?? [], chunks.table, sizes, chunkOffsets].flat();
  const bytes = await Promise.all([
    ...all.map((table) => bytesAt(table, 0)),
    ...longTables(tables).map(({ table }, index) => bytesAt(table, checkpoint.marks[index]!.entry)),
    bytesAt(chunkOffsets, checkpoint.chunk),
    bytesAt(chunkOffsets, chunkOffsets.length - 1),
  ]);
  const layout = all.map(({ start, length }) => [start, length]);
  return hash(JSON.stringify([numbersOf(checkpoint), version, layout, bytes]));
}

/**
 * The checkpoint at a sample, unless the track has no long table. It holds only for a reader that names the same
 * `version`, which is what the server says of the file, or `''` for a file on any server.
 */
export async function writeCheckpoint(
  { handler, tables }: CheckpointTrack,
  sample: number,
  version: string,
): Promise<string | undefined> {
  const marks = await Promise.all(longTables(tables).map((runs) => runs.runOf(sample)));
  if (!marks.length) return undefined;
  const checkpoint = { chunk: chunkOf(sample, await tables.chunks.runOf(sample)).chunk, marks };
  const numbers = numbersOf(checkpoint).map((number) => number.toString(RADIX));
  return [handler[0], ...numbers, await sealOf(tables, checkpoint, version)].join('.');
}

function parseCheckpoint(fields: string[], tables: TrackTables): Checkpoint | undefined {
  const long = longTables(tables);
  const numbers = fields.map((field) => parseInt(field, RADIX));
  if (numbers.length !== 1 + 3 * long.length || !numbers.every((n) => Number.isSafeInteger(n) && n >= 0)) return;
  const chunk = numbers[0]!;
  const marks = long.map((_, index) => {
    const [entry, sample, sum] = numbers.slice(1 + 3 * index) as [number, number, number];
    return { entry, sample, sum };
  });
  const isInside = marks.every(({ entry }, index) => entry < long[index]!.table.length);
  return isInside && chunk < tables.chunkOffsets.length ? { chunk, marks } : undefined;
}

/** Lets a track's tables begin at its checkpoints in a text, which may be any text. Each is proved when it is first used. */
export function offerCheckpoints({ handler, tables }: CheckpointTrack, text: string, version: string): void {
  const offers = text.split(' ', MOST_CHECKPOINTS).flatMap((word) => {
    const [letter, ...fields] = word.split('.');
    const seal = fields.pop();
    const checkpoint = letter === handler[0] && parseCheckpoint(fields, tables);
    if (!checkpoint) return [];
    let proof: Promise<boolean> | undefined;
    const prove = (): Promise<boolean> => (proof ??= sealOf(tables, checkpoint, version).then((ours) => ours === seal));
    return { marks: checkpoint.marks, prove };
  });
  for (const [index, runs] of longTables(tables).entries()) {
    runs.offer(offers.map(({ marks, prove }) => ({ mark: marks[index]!, prove })));
  }
}
