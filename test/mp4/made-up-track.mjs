// Makes up a track's tables, and works out its samples without the player's code.
import { openTables } from '../../dist/lib/format/mp4-index/track-tables.js';
import { SampleTable } from '../../dist/lib/playback/sources/ranged/sample-table.js';

const TIMESCALE = 1000;
/** Entries at each end of a table that a twin shares with its original. */
const SHARED_ENTRIES = 8;

/** Whole numbers from `low` to `high`, the same ones for the same seed. */
function randomNumbers(seed) {
  let state = seed;
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
}

/** Counts that add up to `total`. Those of the first third are longer, so that guesses at an entry go wrong. */
function countsOf(total, longest, random) {
  const counts = [];
  for (let left = total; left > 0; left -= counts.at(-1)) {
    counts.push(Math.min(random(1, left > total * 0.67 ? longest * 3 : longest), left));
  }
  return counts;
}

/** With `steady`, all samples have one duration. */
export function makeUpTrack({ seed, length, steady }) {
  const random = randomNumbers(seed);
  return {
    durations: steady ? [[length, 40]] : countsOf(length, 2, random).map((count) => [count, random(20, 60)]),
    delays: countsOf(length, 2, random).map((count) => [count, 40 * random(0, 2)]),
    groups: countsOf(length, 30, random),
    chunks: countsOf(length, 2, random),
    sizes: Array.from({ length }, () => random(1, 50_000)),
  };
}

/** Another recording whose file and tables have the same sizes, and whose tables begin and end alike. */
export function twinOf(track, seed) {
  const random = randomNumbers(seed);
  const shuffled = (entries) => {
    const copy = [...entries];
    for (let at = SHARED_ENTRIES; at < copy.length - SHARED_ENTRIES; at++) {
      const other = random(SHARED_ENTRIES, at);
      [copy[at], copy[other]] = [copy[other], copy[at]];
    }
    return copy;
  };
  const { durations, delays, sizes } = track;
  return { ...track, durations: shuffled(durations), delays: shuffled(delays), sizes: shuffled(sizes) };
}

/** Each number's sum of those before it. */
function sumsBefore(numbers) {
  let sum = 0;
  return numbers.map((number) => (sum += number) - number);
}

const spelledOut = (runs) => runs.flatMap(([count, value]) => Array(count).fill(value));

export function samplesOf(track) {
  const [durations, delays] = [track.durations, track.delays].map(spelledOut);
  const [decodedAt, offsets] = [durations, track.sizes].map(sumsBefore);
  const keyframes = new Set(sumsBefore(track.groups));
  return track.sizes.map((size, index) => ({
    time: (decodedAt[index] + delays[index]) / TIMESCALE,
    duration: durations[index] / TIMESCALE,
    key: keyframes.has(index),
    offset: offsets[index],
    size,
    decodedAt: decodedAt[index] / TIMESCALE,
  }));
}

function tableBox(type, entries, fields = []) {
  const words = [0, 0, 0, ...fields, entries.length, ...entries.flat()];
  const box = Buffer.alloc(words.length * 4);
  words.forEach((word, index) => box.writeUInt32BE(word, index * 4));
  box.writeUInt32BE(box.length);
  box.write(type, 4);
  return box;
}

function tablesOf({ durations, delays, groups, chunks, sizes }) {
  const offsets = sumsBefore(sizes);
  const keyframes = sumsBefore(groups).map((sample) => sample + 1);
  const chunkRuns = chunks.flatMap((size, chunk) => (size === chunks[chunk - 1] ? [] : [[chunk + 1, size, 1]]));
  const chunkOffsets = sumsBefore(chunks).map((sample) => offsets[sample]);
  return Buffer.concat([
    tableBox('stts', durations),
    tableBox('stss', keyframes),
    tableBox('ctts', delays),
    tableBox('stsc', chunkRuns),
    tableBox('stsz', sizes, [0]),
    tableBox('stco', chunkOffsets),
  ]);
}

/** The track as the player has it. `bytesRead` counts each byte of its tables once. */
export async function openTrack(track) {
  const bytes = tablesOf(track);
  const wasRead = new Uint8Array(bytes.length);
  const readIndex = async (start, end) => {
    wasRead.fill(1, start, end);
    return new DataView(bytes.buffer, bytes.byteOffset + start, end - start);
  };
  const ticks = track.durations.reduce((sum, [count, value]) => sum + count * value, 0);
  const clock = { timescale: TIMESCALE, duration: ticks / TIMESCALE };
  const tables = await openTables({ readIndex }, { type: 'stbl', start: 0, end: bytes.length }, clock);
  const bytesRead = () => wasRead.reduce((sum, one) => sum + one, 0);
  return { handler: 'vide', tables, table: new SampleTable(tables, clock), bytesRead };
}
