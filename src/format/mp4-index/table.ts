import type { Box } from '../mp4-boxes.js';
import { damaged, prefetch, type IndexReader } from './boxes.js';

/** The most bytes of a table that are read at once. */
const LARGEST_READ = 2 ** 20;

/** A box that holds a count and then entries of one width, of which any can be read by itself. */
export class Table {
  readonly type: string;
  /** Where its first entry lies in the file. */
  readonly start: number;
  readonly length: number;
  readonly width: number;
  readonly #file: IndexReader;

  /** `countAt` is the count's place in the box's content. */
  static async open(file: IndexReader, box: Box, width: number, countAt = 4): Promise<Table> {
    const start = box.start + countAt + 4;
    const length = (await file.readIndex(start - 4, start)).getUint32(0);
    if (start + length * width > box.end) throw damaged(box.type);
    return new Table(file, box.type, start, width, length);
  }

  private constructor(file: IndexReader, type: string, start: number, width: number, length: number) {
    this.#file = file;
    this.type = type;
    this.start = start;
    this.width = width;
    this.length = length;
  }

  /** The most entries of one read. */
  get mostEntries(): number {
    return Math.floor(LARGEST_READ / this.width);
  }

  /** The entries `[first, end)`. */
  async read(first: number, end: number): Promise<DataView> {
    const { start, length, width } = this;
    if (!(first >= 0 && end <= length) || end - first > this.mostEntries) throw damaged(this.type);
    return this.#file.readIndex(start + first * width, start + end * width);
  }

  /** Begins to fetch those of the entries `[first, end)` that there are. */
  prefetch(first: number, end: number): void {
    const from = Math.max(Math.floor(first), 0);
    const to = Math.min(Math.ceil(end), this.length, from + this.mostEntries);
    if (from < to) prefetch(this.#file, this.start + from * this.width, this.start + to * this.width);
  }
}
