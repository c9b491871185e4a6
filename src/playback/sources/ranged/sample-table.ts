import { getUint64 } from '../../../format/mp4-boxes.js';
import type { RunTable } from '../../../format/mp4-index/run-table.js';
import { chunkOf, type MediaClock, type TrackTables } from '../../../format/mp4-index/track-tables.js';

/** The most samples that are listed at once: over ten minutes of picture or sound. */
const MOST_SAMPLES = 40_000;
/** The most frames that H.264 may decode before it presents one. */
export const MOST_REORDERED = 16;
/** Seconds by which two times may differ and be the same, after rounding. */
export const TIME_EPSILON = 1e-5;
/** Seconds of the tables that are read ahead of playback: at first, at most, and what is left when more are read. */
const FIRST_AHEAD = 120;
const MOST_AHEAD = 480;
const LEAST_AHEAD = 45;
/** Chunks on either side of a guess whose offsets are fetched too. */
const CHUNK_MARGIN = 64;
/** Samples before a stretch whose sizes are fetched too, since its first chunk may begin with them. */
const SIZE_MARGIN = 64;

/** Where a sample lies in the file. */
export interface Place {
  offset: number;
  size: number;
}

export interface Timing {
  /** When it is presented, in seconds. */
  time: number;
  /** Seconds until the next sample is decoded. */
  duration: number;
  key: boolean;
}

export interface Sample extends Place, Timing {}

/** The samples of one track, in the order of decoding. Each question fetches only the parts of the tables that it needs. */
export class SampleTable {
  readonly length: number;
  /** Seconds that are added to the media's own times, to put them on the file's clock. */
  shift = 0;

  readonly #tables: TrackTables;
  readonly #clock: MediaClock;
  /** The end of the samples that were listed last. */
  #reached = 0;
  /** The samples for which the tables were last read ahead, and how many seconds that was. */
  #ahead = { first: 0, end: 0, seconds: 0 };

  constructor(tables: TrackTables, clock: MediaClock) {
    this.#tables = tables;
    this.#clock = clock;
    this.length = tables.sizes.length;
  }

  /** The sample that is being decoded at a time, or else the first or the last. */
  async indexAt(time: number): Promise<number> {
    return this.#nearestIndex(await this.#tables.durations.sampleAt(this.#ticksAt(time)));
  }

  /** The keyframe from which the picture at a time is decoded. */
  async keyframeAt(time: number): Promise<{ index: number; time: number }> {
    let index = await this.indexAt(time);
    for (let tries = 0; tries <= MOST_REORDERED; tries++, index--) {
      index = (await this.#tables.keyframes?.runOf(index))?.sample ?? index;
      // A frame is presented some time after it is decoded.
      const shown = (await this.timings(index, index + 1))[0]!.time;
      if (index === 0 || shown <= time + TIME_EPSILON) return { index, time: shown };
    }
    throw new Error('its frames are out of order');
  }

  /** The next keyframe, or the track's length. */
  async keyframeAfter(index: number): Promise<number> {
    const run = await this.#tables.keyframes?.runOf(index);
    return Math.min(run ? run.sample + run.count : index + 1, this.length);
  }

  /** The times of the samples `[first, end)`. */
  async timings(first: number, end: number): Promise<Timing[]> {
    const indices = listIndices(first, end);
    const { timescale } = this.#clock;
    const [durations, delays, keyframes] = await Promise.all([
      this.#tables.durations.runsOf(first, end),
      this.#tables.delays?.runsOf(first, end),
      this.#tables.keyframes?.runsOf(first, end),
    ]);
    return indices.map((index, at) => {
      const { sample, sum, value: duration } = durations[at]!;
      const ticks = sum + (index - sample) * duration + (delays?.[at]!.value ?? 0);
      const key = !keyframes || keyframes[at]!.sample === index;
      return { time: ticks / timescale + this.shift, duration: duration / timescale, key };
    });
  }

  /** The samples `[first, end)`. */
  async samples(first: number, end: number): Promise<Sample[]> {
    if (first >= end) return [];
    this.#reached = end;
    const [timings, places] = await Promise.all([this.timings(first, end), this.#places(first, end)]);
    return timings.map((timing, index) => ({ ...timing, ...places[index]! }));
  }

  /** Fetches what the samples between two times need. It guesses which those are rather than wait for the table of times. */
  async readBetween(from: number, to: number): Promise<void> {
    const { durations } = this.#tables;
    const indexNear = async (time: number): Promise<number> =>
      durations.isLong ? this.#nearestIndex(durations.guess('sum', this.#ticksAt(time)).sample) : this.indexAt(time);
    await this.#readTables(await indexNear(from), await indexNear(to));
  }

  /**
   * For when the link has time. Reads the tables for the minutes to come, more of them the longer playback goes on. With
   * those at hand, it sums a little of what a far seek would have to wait for. Resolves to whether it read anything.
   */
  async readAhead(): Promise<boolean> {
    const samplesIn = (seconds: number): number => Math.ceil((seconds / this.#clock.duration) * this.length);
    const first = this.#nearestIndex(this.#reached);
    const goesOn = first >= this.#ahead.first && first < this.#ahead.end;
    if (goesOn && this.#nearestIndex(first + samplesIn(LEAST_AHEAD)) < this.#ahead.end) {
      return (await Promise.all(this.#runTables.map((runs) => runs.sumSome()))).includes(true);
    }
    const seconds = goesOn ? Math.min(this.#ahead.seconds * 2, MOST_AHEAD) : FIRST_AHEAD;
    const last = this.#nearestIndex(first + samplesIn(seconds));
    this.#ahead = { first, end: last + 1, seconds };
    await this.#readTables(first, last);
    return true;
  }

  get #runTables(): RunTable[] {
    const { durations, delays, keyframes, chunks } = this.#tables;
    return [durations, delays, chunks, keyframes].filter((runs) => runs !== undefined);
  }

  #ticksAt(time: number): number {
    return (time - this.shift + TIME_EPSILON) * this.#clock.timescale;
  }

  #nearestIndex(index: number): number {
    return Math.max(0, Math.min(Math.floor(index), this.length - 1));
  }

  /** Asks for a part of every table at once: what the samples from `first` to `last` need. */
  async #readTables(first: number, last: number): Promise<void> {
    const { chunks, chunkOffsets, sizes } = this.#tables;
    // The proof of a checkpoint needs the offset of its chunk.
    const checkpoints = this.#runTables.flatMap((runs) => runs.offeredMarkFor(first)?.sample ?? []);
    const near = [first, last, ...checkpoints].map((sample) => chunks.guess('sample', sample).sum);
    const sums = this.#runTables.map((runs) => runs.reach('sample', first, last));
    sizes.prefetch(first - SIZE_MARGIN, last + 1);
    chunkOffsets.prefetch(Math.min(...near) - CHUNK_MARGIN, Math.max(...near) + CHUNK_MARGIN);
    await Promise.all(sums);
  }

  async #places(first: number, end: number): Promise<Place[]> {
    const { chunks, chunkOffsets, sizes, commonSize } = this.#tables;
    const wanted = listIndices(first, end);
    const runs = await chunks.runsOf(first, end);
    const holders = wanted.map((index, at) => chunkOf(index, runs[at]!));
    // A sample's place follows from the sizes of those before it in its chunk.
    const head = holders[0]!;
    const indices = listIndices(head.first, end);
    const [offsetView, sizeView] = await Promise.all([
      chunkOffsets.read(head.chunk, holders.at(-1)!.chunk + 1),
      sizes.read(head.first, end),
    ]);
    let next = 0;
    const places = indices.map((index) => {
      const { chunk, first: firstInChunk } = holders[index - first] ?? head;
      const at = (chunk - head.chunk) * chunkOffsets.width;
      if (index === firstInChunk)
        next = chunkOffsets.width === 8 ? getUint64(offsetView, at) : offsetView.getUint32(at);
      const place = { offset: next, size: commonSize || sizeView.getUint32((index - head.first) * 4) };
      next += place.size;
      return place;
    });
    return places.slice(first - head.first);
  }
}

function listIndices(first: number, end: number): number[] {
  if (end - first > MOST_SAMPLES) throw new Error('its keyframes or chunks are too far apart');
  return Array.from({ length: end - first }, (_, index) => first + index);
}
