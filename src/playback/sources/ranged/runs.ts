// The four tables that are read in order. Samples and chunks are counted from 0, at the end where the reading begins.
import { damaged } from './boxes.js';
import { lastAtMost, SequentialTable, type Direction, type Table } from './tables.js';

/** Bytes for which it is not worth trusting that a table's runs add up. */
const SMALL_TABLE = 16 * 1024;

/** `stts` or `ctts`: runs of samples that have one value, which is a duration or an offset in ticks. */
export class ValueRuns {
  readonly table: SequentialTable;
  readonly #values: number[] = [];
  /** The first sample of each run, and the sum of the values before it. Both end with an entry for what follows. */
  readonly #firsts = [0];
  readonly #sums = [0];

  constructor(table: Table, direction: Direction) {
    this.table = new SequentialTable(table, direction, (view, at) => {
      const count = view.getUint32(at);
      // Muxers write negative offsets into either version of the box.
      const value = view.getInt32(at + 4);
      this.#values.push(value);
      this.#firsts.push(this.#firsts.at(-1)! + count);
      this.#sums.push(this.#sums.at(-1)! + count * value);
    });
  }

  /** How many samples are known. */
  get known(): number {
    return this.#firsts.at(-1)!;
  }

  async reach(sample: number, share: number): Promise<void> {
    const enough = (): boolean => this.known > sample;
    await this.table.readUntil(enough, share);
    if (!enough()) throw new Error('its tables of times are too short');
  }

  valueOf(sample: number): number {
    return this.#values[lastAtMost(this.#firsts, sample)]!;
  }

  sumBefore(sample: number): number {
    const run = lastAtMost(this.#firsts, sample);
    return this.#sums[run]! + (sample - this.#firsts[run]!) * this.#values[run]!;
  }

  /** The sample at which the values add up to `sum`. It may lie outside the track. */
  async sampleAt(sum: number, share: number): Promise<number> {
    await this.table.readUntil(() => this.#sums.at(-1)! > sum, share);
    const run = Math.max(lastAtMost(this.#sums, sum), 0);
    const value = this.#values[run];
    return this.#firsts[run]! + (value ? Math.floor((sum - this.#sums[run]!) / value) : 0);
  }
}

/** A chunk's number, its first sample, and how many it holds. */
export interface Chunk {
  chunk: number;
  first: number;
  size: number;
}

/** `stsc`: runs of chunks that hold the same number of samples. */
export class ChunkRuns {
  readonly table: SequentialTable;
  readonly #firstChunks: number[] = [];
  readonly #firstSamples: number[] = [];
  readonly #sizes: number[] = [];

  constructor(table: Table, direction: Direction, chunkCount: number) {
    let previous = chunkCount;
    this.table = new SequentialTable(table, direction, (view, at) => {
      const stated = view.getUint32(at) - 1;
      // Seen from the end, a run begins where the one that was read before it says that it does.
      const chunk = direction === 'forwards' ? stated : chunkCount - previous;
      previous = stated;
      const size = view.getUint32(at + 4);
      const chunksBefore = chunk - (this.#firstChunks.at(-1) ?? 0);
      const inOrder = this.#sizes.length ? chunksBefore > 0 : chunk === 0;
      if (!inOrder || !size) throw damaged('stsc');
      this.#firstSamples.push((this.#firstSamples.at(-1) ?? 0) + chunksBefore * (this.#sizes.at(-1) ?? 0));
      this.#firstChunks.push(chunk);
      this.#sizes.push(size);
    });
  }

  get known(): number {
    return this.#firstSamples.at(-1) ?? 0;
  }

  async reach(sample: number, share: number): Promise<void> {
    await this.table.readUntil(() => this.known > sample, share);
    if (!this.#sizes.length) throw damaged('stsc');
  }

  chunkOf(sample: number): Chunk {
    const run = lastAtMost(this.#firstSamples, sample);
    const size = this.#sizes[run]!;
    const chunks = Math.floor((sample - this.#firstSamples[run]!) / size);
    return { chunk: this.#firstChunks[run]! + chunks, first: this.#firstSamples[run]! + chunks * size, size };
  }
}

/** `stss`: the samples at which decoding can begin. */
export class Keyframes {
  readonly table: SequentialTable;
  readonly #samples: number[] = [];

  constructor(table: Table) {
    this.table = new SequentialTable(table, 'forwards', (view, at) => {
      const sample = view.getUint32(at) - 1;
      if (this.#samples.length ? sample <= this.#samples.at(-1)! : sample !== 0) throw damaged('stss');
      this.#samples.push(sample);
    });
  }

  async reach(sample: number, share: number): Promise<void> {
    await this.table.readUntil(() => this.#samples.at(-1)! > sample, share);
    if (!this.#samples.length) throw damaged('stss');
  }

  upTo(sample: number): number {
    return this.#samples[lastAtMost(this.#samples, sample)]!;
  }

  after(sample: number): number | undefined {
    return this.#samples[lastAtMost(this.#samples, sample) + 1];
  }
}

/**
 * `ctts` or `stsc`, which have about an entry for each frame. Their runs add up to the track's length, so they can be read
 * from whichever end is nearer.
 */
export class TwoEnded<Runs extends ValueRuns | ChunkRuns> {
  readonly front: Runs;
  readonly #back: Runs;
  readonly #length: number;

  constructor(make: (direction: Direction) => Runs, sampleCount: number) {
    this.front = make('forwards');
    this.#back = make('backwards');
    this.#length = sampleCount;
  }

  /** The runs that then know the samples `[first, end)`, and whether those are the ones that count from the end. */
  async reach(first: number, end: number): Promise<{ runs: Runs; mirrored: boolean }> {
    const length = this.#length;
    const missingInFront = this.front.table.bytesLeft < SMALL_TABLE ? 0 : end - this.front.known;
    const mirrored = missingInFront > Math.max(length - first - this.#back.known, 0);
    const runs = mirrored ? this.#back : this.front;
    const count = mirrored ? length - first : end;
    await runs.reach(count - 1, count / length);
    return { runs, mirrored };
  }
}
