import { awaitedLater } from '../../../common/scope.js';

/** A stretch of the file on its way, whose first bytes can be used before the last have come. */
export class Download {
  readonly start: number;
  readonly end: number;

  /** It grows with what arrives, since the size that was asked for is only the file's word. */
  #bytes = new Uint8Array(0);
  #received = 0;
  #wake?: () => void;
  #arrival = this.#nextArrival();
  readonly #finished: Promise<void>;
  #open = true;

  constructor(start: number, end: number, chunks: AsyncIterable<Uint8Array>) {
    this.start = start;
    this.end = end;
    this.#finished = awaitedLater(this.#receive(chunks));
  }

  /** The place in the file up to which its bytes are here. */
  get reached(): number {
    return this.start + this.#received;
  }

  /** The bytes `[start, end)` of the file, as soon as they are here. */
  async read(start: number, end: number): Promise<Uint8Array> {
    while (this.reached < end) {
      if (this.#open) await this.#arrival;
      else {
        await this.#finished;
        throw new Error('the file is cut off');
      }
    }
    return this.#bytes.subarray(start - this.start, end - this.start);
  }

  #nextArrival(): Promise<void> {
    return new Promise((resolve) => (this.#wake = resolve));
  }

  async #receive(chunks: AsyncIterable<Uint8Array>): Promise<void> {
    try {
      for await (const chunk of chunks) {
        const received = this.#received + chunk.length;
        if (received > this.end - this.start) throw new Error('the server sent more than was asked for');
        if (received > this.#bytes.length) {
          const larger = new Uint8Array(Math.min(received * 2, this.end - this.start));
          larger.set(this.#bytes);
          this.#bytes = larger;
        }
        this.#bytes.set(chunk, this.#received);
        this.#received = received;
        this.#wake?.();
        this.#arrival = this.#nextArrival();
      }
    } finally {
      this.#open = false;
      this.#wake?.();
    }
  }
}
