import { PassThrough, pipeline, type Readable } from 'node:stream';

/** Reads a program's output piece by piece. Each method gives nothing once the output has ended or broken off. */
export class ByteReader {
  readonly #chunks: AsyncIterator<Buffer, undefined>;
  #unread: Buffer = Buffer.alloc(0);

  constructor(output: Readable) {
    // When a program exits, Node drops the output that nobody has begun to read.
    this.#chunks = pipeline(output, new PassThrough(), () => {})[Symbol.asyncIterator]();
  }

  async take(length: number): Promise<Buffer | undefined> {
    const parts = [this.#unread];
    for (let have = this.#unread.length; have < length;) {
      const chunk = await this.#next();
      if (!chunk) return;
      parts.push(chunk);
      have += chunk.length;
    }
    const bytes = parts.length > 1 ? Buffer.concat(parts) : this.#unread;
    this.#unread = bytes.subarray(length);
    return bytes.subarray(0, length);
  }

  async line(): Promise<string | undefined> {
    while (!this.#unread.includes('\n')) {
      const chunk = await this.#next();
      if (!chunk) return;
      this.#unread = Buffer.concat([this.#unread, chunk]);
    }
    return (await this.take(this.#unread.indexOf('\n') + 1))?.toString();
  }

  async #next(): Promise<Buffer | undefined> {
    try {
      return (await this.#chunks.next()).value;
    } catch {
      return undefined;
    }
  }
}
