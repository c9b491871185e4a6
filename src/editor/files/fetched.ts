import { Alarm, systemClock } from '../../common/clock.js';
import { Trigger } from '../../common/reactive.js';
import { readBody } from '../../common/read-body.js';

/** Seconds that a server may send nothing. */
const PATIENCE = 15;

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

  /** Takes a newer value than the one that was fetched. */
  set(url: string, value: Value): void {
    this.#values.set(url, value);
    this.#arrived.fire();
  }

  /** Has the files that failed asked for again. */
  retry(): void {
    for (const [url, value] of this.#values) if (value === undefined) this.#values.delete(url);
    this.#arrived.fire();
  }

  async #fetch(url: string, read: (bytes: Uint8Array) => Value): Promise<void> {
    const bytes = await this.#download(url);
    if (bytes && this.#values.get(url) === undefined) this.set(url, read(bytes));
  }

  async #download(url: string): Promise<Uint8Array | undefined> {
    const request = new AbortController();
    const patience = new Alarm(systemClock, request.signal);
    const expectData = (): void => patience.set(PATIENCE, () => request.abort());
    try {
      expectData();
      const response = await fetch(url, { signal: request.signal });
      if (response.ok) return await readBody(response, this.#limit, expectData);
    } catch (cause) {
      // This is how the network fails. The player reports a caption file that does, and a slide does without its words.
      if (!(cause instanceof TypeError) && !request.signal.aborted) throw cause;
    } finally {
      request.abort();
    }
  }
}
