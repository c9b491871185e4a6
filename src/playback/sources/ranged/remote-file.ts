import { awaitedLater } from '../../../common/scope.js';
import { Download } from './download.js';
import type { FoundIndex } from './find-index.js';
import type { Ranges } from './range-reader.js';

/** The index is read and kept in blocks of this many bytes. */
const BLOCK = 1024;
/** Bytes that are fetched beyond a part of the index, since what follows it is often needed next. */
const READ_AHEAD = 1024;

/** An MP4 on a server. What has been read of its index is kept, and nothing else. */
export class RemoteFile {
  readonly #ranges: Ranges;
  readonly #signal: AbortSignal;
  /** Where block 0 begins. */
  readonly #base: number;
  readonly #indexEnd: number;
  readonly #blocks = new Map<number, Promise<Uint8Array>>();

  constructor(ranges: Ranges, { box, answer }: FoundIndex, signal: AbortSignal) {
    this.#ranges = ranges;
    this.#signal = signal;
    this.#base = answer.start;
    this.#indexEnd = box.end;
    for (let at = 0; at + BLOCK <= answer.bytes.length; at += BLOCK) {
      this.#blocks.set(at / BLOCK, Promise.resolve(answer.bytes.subarray(at, at + BLOCK)));
    }
  }

  download(start: number, end: number, signal: AbortSignal): Download {
    return new Download(start, end, this.#ranges.read(start, end, signal));
  }

  /** The bytes `[start, end)`, which lie in the index. Callers keep the length within a limit of their own. */
  async readIndex(start: number, end: number): Promise<DataView> {
    if (!(start <= end && end <= this.#indexEnd)) throw new Error('the index is damaged');
    const needed = this.#blocksOf(start, end);
    if (needed.some((block) => !this.#blocks.has(block))) {
      this.#request(this.#blocksOf(start, Math.min(end + READ_AHEAD, this.#indexEnd)));
    }
    const blocks = await Promise.all(needed.map((block) => this.#blocks.get(block)!));
    const joined = new Uint8Array(blocks.length * BLOCK);
    blocks.forEach((bytes, index) => joined.set(bytes, index * BLOCK));
    return new DataView(joined.buffer, (start - this.#base) % BLOCK, end - start);
  }

  #blocksOf(start: number, end: number): number[] {
    const first = Math.floor((start - this.#base) / BLOCK);
    return Array.from({ length: Math.ceil((end - this.#base) / BLOCK) - first }, (_, index) => first + index);
  }

  /** Makes one request for each row of blocks that are missing. */
  #request(blocks: number[]): void {
    const edge = (block: number): number => Math.min(this.#base + block * BLOCK, this.#indexEnd);
    for (const first of blocks) {
      if (this.#blocks.has(first)) continue;
      let end = first + 1;
      while (end <= blocks.at(-1)! && !this.#blocks.has(end)) end++;
      const download = this.download(edge(first), edge(end), this.#signal);
      const all = download.read(download.start, download.end);
      for (let block = first; block < end; block++) {
        const at = (block - first) * BLOCK;
        const bytes = all.then((row) => row.subarray(at, at + BLOCK));
        this.#blocks.set(block, awaitedLater(bytes));
      }
    }
  }
}
