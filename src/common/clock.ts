import { listen, until } from './scope.js';

/** Real time, in seconds. */
export interface Clock {
  now(): number;
  /** Sets a timer, and returns the function that cancels it. */
  after(seconds: number, action: () => void): () => void;
}

export const systemClock: Clock = {
  now: () => performance.now() / 1000,
  after(seconds, action) {
    const timer = setTimeout(action, seconds * 1000);
    return () => clearTimeout(timer);
  },
};

/** One timer, which setting replaces and the signal, if any, ends. */
export class Alarm {
  readonly #clock: Clock;
  readonly #signal?: AbortSignal;
  #cancel?: () => void;

  constructor(clock: Clock, signal?: AbortSignal) {
    this.#clock = clock;
    this.#signal = signal;
    if (signal) listen(signal, 'abort', () => this.clear());
  }

  set(seconds: number, action: () => void): void {
    this.clear();
    if (!this.#signal?.aborted) this.#cancel = this.#clock.after(seconds, action);
  }

  clear(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}

export const sleep = (clock: Clock, seconds: number, signal: AbortSignal): Promise<void> =>
  until(signal, (done, scope) => new Alarm(clock, scope).set(seconds, done));
