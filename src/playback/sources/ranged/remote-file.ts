import { sleep, type Clock } from '../../../common/clock.js';
import { awaitedLater } from '../../../common/scope.js';
import { Download } from './download.js';
import { BLOCK, type FetchRange, type FoundIndex } from './find-index.js';

/** Bytes that are fetched beyond a part of the index, since what follows it is often needed next. */
const READ_AHEAD = 1024;
/** Tries of one request while the connection is down. Each waits a second longer than the last. */
const MOST_TRIES = 10;

export interface Connection {
  fetchRange: FetchRange;
  clock: Clock;
  onProgress(): void;
  /** Whether there is time to try again after a broken request. */
  canWait(): boolean;
}

/** An answer that asking again will not change. */
class Refusal extends Error {}

/** What tells one version of a file from the next, as far as the server says and CORS lets us see. */
const versionOf = (headers: Headers): string =>
  [headers.get('content-range')?.split('/')[1], headers.get('last-modified') ?? headers.get('etag')].join();

/** An MP4 on a server. What has been read of its index is kept, and nothing else. */
export class RemoteFile {
  readonly #connection: Connection;
  readonly #signal: AbortSignal;
  readonly #version: string;
  /** Where block 0 begins. */
  readonly #base: number;
  readonly #indexEnd: number;
  readonly #blocks = new Map<number, Promise<Uint8Array>>();

  constructor(connection: Connection, { box, block, headers }: FoundIndex, signal: AbortSignal) {
    this.#connection = connection;
    this.#signal = signal;
    this.#version = versionOf(headers);
    this.#base = block.start;
    this.#indexEnd = box.end;
    this.#blocks.set(0, Promise.resolve(block.bytes));
  }

  download(start: number, end: number, signal: AbortSignal): Download {
    return new Download(start, end, this.#chunks(start, end, signal));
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

  /** A broken request goes on from where it broke, so that a short outage costs nothing. */
  async *#chunks(start: number, end: number, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    for (let offset = start, tries = 1; offset < end; tries++) {
      try {
        const reader = this.#check(await this.#connection.fetchRange(offset, end, signal), offset).getReader();
        for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
          offset += chunk.value.length;
          this.#connection.onProgress();
          yield chunk.value;
        }
        return;
      } catch (cause) {
        if (cause instanceof Refusal || tries === MOST_TRIES || !this.#connection.canWait()) throw cause;
      }
      await sleep(this.#connection.clock, tries, signal);
    }
  }

  #check({ status, headers, body }: Response, offset: number): ReadableStream<Uint8Array> {
    if (status >= 500) throw new Error(`HTTP ${status}`);
    if (status !== 206 || !body) throw new Refusal(`HTTP ${status} for a range`);
    if (headers.get('content-range')?.startsWith(`bytes ${offset}-`) === false) throw new Refusal('another range came');
    if (versionOf(headers) !== this.#version) throw new Refusal('the file has changed');
    return body;
  }
}
