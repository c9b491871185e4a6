import { getUint64, type Box } from '../../../format/mp4-boxes.js';
import { childrenOf, type IndexReader } from './boxes.js';
import { ChunkRuns, Keyframes, TwoEnded, ValueRuns, type Chunk } from './runs.js';
import { Table } from './tables.js';

/** The most samples that are listed at once: over ten minutes of picture or sound. */
const MOST_SAMPLES = 40_000;
/** The most frames that H.264 may decode before it presents one. */
export const MOST_REORDERED = 16;
/** Seconds by which two times may differ and be the same, after rounding. */
export const TIME_EPSILON = 1e-5;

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

interface Tables {
  durations: ValueRuns;
  delays?: TwoEnded<ValueRuns>;
  keyframes?: Keyframes;
  chunks: TwoEnded<ChunkRuns>;
  chunkOffsets: Table;
  sizes: Table;
  /** The size of every sample, or 0 if they differ. */
  commonSize: number;
}

export interface MediaClock {
  /** Ticks in a second. */
  timescale: number;
  /** In seconds. */
  duration: number;
}

/** The samples of one track, in the order of decoding. Each question fetches only the parts of the tables that it needs. */
export class SampleTable {
  readonly length: number;
  /** Seconds that are added to the media's own times, to put them on the file's clock. */
  shift = 0;

  readonly #tables: Tables;
  readonly #clock: MediaClock;

  static async open(file: IndexReader, stbl: Box, clock: MediaClock): Promise<SampleTable> {
    const boxes = new Map<string, Box>();
    for await (const box of childrenOf(file, stbl)) boxes.set(box.type, box);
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
    const stsc = await open('stsc', 12);
    const ctts = boxes.has('ctts') ? await open('ctts', 8) : undefined;
    const tables = {
      durations: new ValueRuns(await open('stts', 8), 'forwards'),
      delays: ctts && new TwoEnded((direction) => new ValueRuns(ctts, direction), sizes.length),
      keyframes: boxes.has('stss') ? new Keyframes(await open('stss', 4)) : undefined,
      chunks: new TwoEnded((direction) => new ChunkRuns(stsc, direction, chunkOffsets.length), sizes.length),
      chunkOffsets,
      sizes,
      commonSize,
    };
    return new SampleTable(tables, clock);
  }

  private constructor(tables: Tables, clock: MediaClock) {
    this.#tables = tables;
    this.#clock = clock;
    this.length = tables.sizes.length;
  }

  /** The sample that is being decoded at a time, or else the first or the last. */
  async indexAt(time: number): Promise<number> {
    const { timescale, duration } = this.#clock;
    const own = time - this.shift + TIME_EPSILON;
    const index = await this.#tables.durations.sampleAt(own * timescale, own / duration);
    return Math.max(0, Math.min(index, this.length - 1));
  }

  /** The keyframe from which the picture at a time is decoded. */
  async keyframeAt(time: number): Promise<{ index: number; time: number }> {
    const { keyframes } = this.#tables;
    let index = await this.indexAt(time);
    for (let tries = 0; tries <= MOST_REORDERED; tries++, index--) {
      await keyframes?.reach(index, index / this.length);
      index = keyframes?.upTo(index) ?? index;
      // A frame is presented some time after it is decoded.
      const shown = (await this.timings(index, index + 1))[0]!.time;
      if (index === 0 || shown <= time + TIME_EPSILON) return { index, time: shown };
    }
    throw new Error('its frames are out of order');
  }

  /** The next keyframe, or the track's length. */
  async keyframeAfter(index: number): Promise<number> {
    const { keyframes } = this.#tables;
    await keyframes?.reach(index, index / this.length);
    return Math.min(keyframes ? (keyframes.after(index) ?? Infinity) : index + 1, this.length);
  }

  /** The times of the samples `[first, end)`. */
  async timings(first: number, end: number): Promise<Timing[]> {
    const indices = listIndices(first, end);
    const { durations, delays, keyframes } = this.#tables;
    const { timescale } = this.#clock;
    const share = end / this.length;
    const [delay] = await Promise.all([
      delays?.reach(first, end),
      durations.reach(end - 1, share),
      keyframes?.reach(end - 1, share),
    ]);
    const delayOf = (index: number): number =>
      delay?.runs.valueOf(delay.mirrored ? this.length - 1 - index : index) ?? 0;
    return indices.map((index) => ({
      time: (durations.sumBefore(index) + delayOf(index)) / timescale + this.shift,
      duration: durations.valueOf(index) / timescale,
      key: !keyframes || keyframes.upTo(index) === index,
    }));
  }

  /** The samples `[first, end)`. */
  async samples(first: number, end: number): Promise<Sample[]> {
    if (first >= end) return [];
    const [timings, places] = await Promise.all([this.timings(first, end), this.#places(first, end)]);
    return timings.map((timing, index) => ({ ...timing, ...places[index]! }));
  }

  /** Fetches what the samples `[first, end)` need. Chunks are spread about evenly, so a guess at theirs spares a round trip. */
  async prepare(first: number, end: number): Promise<void> {
    const { chunkOffsets, sizes } = this.#tables;
    const guess = (index: number): number => Math.floor((index / this.length) * chunkOffsets.length);
    await Promise.all([this.samples(first, end), sizes.read(first, end), chunkOffsets.read(guess(first), guess(end))]);
  }

  /** Reads a little more of the tables that a far seek would have to wait for. Resolves to whether there was any. */
  async readAhead(): Promise<boolean> {
    const { durations, delays, keyframes, chunks } = this.#tables;
    const unread = [durations, delays?.front, keyframes, chunks.front].flatMap((runs) =>
      runs?.table.complete === false ? runs : [],
    );
    await Promise.all(unread.map(({ table }) => table.readSome()));
    return unread.length > 0;
  }

  /** Resolves with the way to find the chunk of each of the samples `[first, end)`. */
  async #reachChunks(first: number, end: number): Promise<(index: number) => Chunk> {
    const { chunks, chunkOffsets } = this.#tables;
    const { runs, mirrored } = await chunks.reach(first, end);
    return (index) => {
      if (!mirrored) return runs.chunkOf(index);
      const { chunk, first, size } = runs.chunkOf(this.length - 1 - index);
      return { chunk: chunkOffsets.length - 1 - chunk, first: this.length - first - size, size };
    };
  }

  async #places(first: number, end: number): Promise<Place[]> {
    const { chunkOffsets, sizes, commonSize } = this.#tables;
    const chunkOf = await this.#reachChunks(first, end);
    // A sample's place follows from the sizes of those before it in its chunk.
    const head = chunkOf(first);
    const indices = listIndices(head.first, end);
    const [offsetView, sizeView] = await Promise.all([
      chunkOffsets.read(head.chunk, chunkOf(end - 1).chunk + 1),
      sizes.read(head.first, end),
    ]);
    let next = 0;
    const places = indices.map((index) => {
      const { chunk, first: firstInChunk } = chunkOf(index);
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
