import { Trigger } from '../../common/reactive.js';
import { fetchBytes } from '../../playback/network/fetch-bytes.js';

/** Small files, each fetched when it is first asked for. Asking is watching: it is a signal that one has come. */
export class Fetched<Value> {
  readonly #values = new Map<string, Value | undefined>();
  readonly #arrived = new Trigger();
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Gives nothing until the file has come, nor if it fails. */
  get(url: string, read: (bytes: Uint8Array) => Value): Value | undefined {
    this.#arrived.track();
    if (!this.#values.has(url)) {
      this.#values.set(url, undefined);
      void this.#fetch(url, read);
    }
    return this.#values.get(url);
  }

  /** Has the files that failed asked for again. */
  retry(): void {
    for (const [url, value] of this.#values) if (value === undefined) this.#values.delete(url);
    this.#arrived.fire();
  }

  async #fetch(url: string, read: (bytes: Uint8Array) => Value): Promise<void> {
    const { signal } = new AbortController();
    // The player reports a caption file that fails, and a slide does without its words.
    const fetched = await fetchBytes(url, { credentials: 'same-origin', limit: this.#limit, signal }).catch(() => {});
    if (!fetched) return;
    this.#values.set(url, read(fetched.bytes));
    this.#arrived.fire();
  }
}
