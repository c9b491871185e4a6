import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { CELL_PIXELS } from '../picture/cells.js';

/** A cell has changed and come to rest. Times are numbers of samples. */
export interface Settling {
  cell: number;
  /** Its first and last change. */
  first: number;
  last: number;
  /** When the new content arrived: at a jump, or in the middle of a fade. */
  arrival: number;
  pixels: Uint8Array;
}

const HEAD = 16;
const RECORD = HEAD + CELL_PIXELS;
const BATCH = 4096 * RECORD;

/**
 * All that came to rest in a recording, in order. Any still picture can be rebuilt from it, so the video is decoded only
 * once. It is kept in a file, because a camera's picture would fill the memory.
 */
export class Journal {
  readonly #file: number;
  readonly #batch = Buffer.alloc(BATCH);
  #filled = 0;

  constructor(path: string) {
    this.#file = openSync(path, 'wx+');
  }

  add({ cell, first, last, arrival, pixels }: Settling): void {
    const batch = this.#batch;
    batch.writeUInt32LE(cell, this.#filled);
    batch.writeUInt32LE(first, this.#filled + 4);
    batch.writeUInt32LE(last, this.#filled + 8);
    batch.writeFloatLE(arrival, this.#filled + 12);
    batch.set(pixels, this.#filled + HEAD);
    this.#filled += RECORD;
    if (this.#filled === BATCH) this.#flush();
  }

  *read(): Generator<Settling, undefined> {
    this.#flush();
    for (let position = 0; ; position += BATCH) {
      const batch = Buffer.allocUnsafe(BATCH);
      const length = readSync(this.#file, batch, 0, BATCH, position);
      if (!length) return;
      for (let at = 0; at < length; at += RECORD) {
        yield {
          cell: batch.readUInt32LE(at),
          first: batch.readUInt32LE(at + 4),
          last: batch.readUInt32LE(at + 8),
          arrival: batch.readFloatLE(at + 12),
          pixels: batch.subarray(at + HEAD, at + RECORD),
        };
      }
    }
  }

  close(): void {
    closeSync(this.#file);
  }

  #flush(): void {
    writeFileSync(this.#file, this.#batch.subarray(0, this.#filled));
    this.#filled = 0;
  }
}
