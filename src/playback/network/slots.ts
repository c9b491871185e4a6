import { listen, nextEvent } from '../../common/scope.js';

/** Lets only so many requests be open at once. */
export class Slots {
  readonly #freed = new EventTarget();
  #free: number;

  constructor(count: number) {
    this.#free = count;
  }

  /** Waits for a slot, which is then held until the signal aborts. */
  async take(signal: AbortSignal): Promise<void> {
    while (!this.#free) await nextEvent(this.#freed, 'freed', signal);
    signal.throwIfAborted();
    this.#free--;
    listen(signal, 'abort', () => {
      this.#free++;
      this.#freed.dispatchEvent(new Event('freed'));
    });
  }
}
