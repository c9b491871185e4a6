import type { Box } from '../../../format/mp4-boxes.js';
import { damaged, type IndexReader } from './boxes.js';

/** Limits on the bytes of one read of a table. */
const SMALLEST_READ = 1024;
const LARGEST_READ = 2 ** 20;
/** Bytes of one step when a table is read in spare time. */
const SPARE_READ = 64 * 1024;
/** Entries are not spread quite evenly, and a second request costs more than a few bytes too many. */
const MARGIN = 1.01;

/** A box that holds a count and then entries of one width, of which any can be read by itself. */
export class Table {
  readonly length: number;
  readonly width: number;
  readonly #file: IndexReader;
  readonly #box: Box;
  readonly #start: number;

  /** `countAt` is the count's place in the box's content. */
  static async open(file: IndexReader, box: Box, width: number, countAt = 4): Promise<Table> {
    const start = box.start + countAt + 4;
    const length = (await file.readIndex(start - 4, start)).getUint32(0);
    if (start + length * width > box.end) throw damaged(box.type);
    return new Table(file, box, start, width, length);
  }

  private constructor(file: IndexReader, box: Box, start: number, width: number, length: number) {
    this.#file = file;
    this.#box = box;
    this.#start = start;
    this.width = width;
    this.length = length;
  }

  /** The entries `[first, end)`. */
  async read(first: number, end: number): Promise<DataView> {
    const { length, width } = this;
    if (!(first >= 0 && end <= length) || (end - first) * width > LARGEST_READ) throw damaged(this.#box.type);
    return this.#file.readIndex(this.#start + first * width, this.#start + end * width);
  }
}

export type Direction = 'forwards' | 'backwards';

/** A table that must be read in order, as one of run lengths must. It is read only as far as it is needed. */
export class SequentialTable {
  readonly #table: Table;
  readonly #take: (view: DataView, at: number) => void;
  readonly #backwards: boolean;
  #taken = 0;

  /** `take` is given each entry once, in order. */
  constructor(table: Table, direction: Direction, take: (view: DataView, at: number) => void) {
    this.#table = table;
    this.#backwards = direction === 'backwards';
    this.#take = take;
  }

  get bytesLeft(): number {
    return (this.#table.length - this.#taken) * this.#table.width;
  }

  get complete(): boolean {
    return this.#taken === this.#table.length;
  }

  /** Reads until there is enough, or no more. `share` is a guess at how much of the table that takes. */
  async readUntil(enough: () => boolean, share: number): Promise<void> {
    const { length, width } = this.#table;
    const guess = Math.ceil(length * (share || 0) * MARGIN);
    for (let least = SMALLEST_READ; !enough() && !this.complete; least *= 4) {
      await this.#readOn(Math.max((guess - this.#taken) * width, 0) + least);
    }
  }

  readSome(): Promise<void> {
    return this.#readOn(SPARE_READ);
  }

  async #readOn(bytes: number): Promise<void> {
    const { length, width } = this.#table;
    const first = this.#taken;
    const end = Math.min(first + Math.floor(Math.min(bytes, LARGEST_READ) / width), length);
    const view = await (this.#backwards
      ? this.#table.read(length - end, length - first)
      : this.#table.read(first, end));
    // Another read may have got further in the meantime.
    for (; this.#taken < end; this.#taken++) {
      this.#take(view, (this.#backwards ? end - 1 - this.#taken : this.#taken - first) * width);
    }
  }
}

/** The index of the last of these ascending numbers that is at most `value`, or -1. */
export function lastAtMost(numbers: readonly number[], value: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numbers[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
