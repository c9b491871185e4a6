import { Alarm, sleep, type Clock } from '../../common/clock.js';
import { listen, until } from '../../common/scope.js';
import { FetchFailure } from './fetch-bytes.js';

/** Seconds before each further try at what the lecture cannot play without. The viewer then gets an error, with Retry. */
const ESSENTIAL_PAUSES = [1, 2];
/** The same for what it plays without, such as a slide. After the last, only `retryNow` brings another try. */
const BACKGROUND_PAUSES = [1, 2, 3, 5, 8, 13];

/** A failed import has no status, so any error but a refusal by the server counts as passing. */
const isPassingFault = (cause: unknown): boolean =>
  cause instanceof FetchFailure ? cause.passing : cause instanceof TypeError;

/** Tries a few times while the fault looks like a passing one, and then throws it. */
export async function tryAFewTimes<Result>(
  attempt: () => Promise<Result>,
  clock: Clock,
  signal: AbortSignal,
): Promise<Result> {
  for (const pause of ESSENTIAL_PAUSES) {
    try {
      return await attempt();
    } catch (cause) {
      if (!isPassingFault(cause)) throw cause;
    }
    await sleep(clock, pause, signal);
  }
  return attempt();
}

/** Sees to it that nothing stays dead until a reload. */
export class Recovery {
  readonly #clock: Clock;
  readonly #retries = new EventTarget();
  #retryCount = 0;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** The network or the video has come back, or the viewer has pressed Retry: all that waits is tried now. */
  retryNow(): void {
    this.#retryCount++;
    this.#retries.dispatchEvent(new Event('retry'));
  }

  /**
   * Tries until it succeeds or the signal aborts: a bounded number of times by the clock, and at each `retryNow`.
   * `onFailure` is told whether the next try comes by the clock.
   */
  async keepTrying<Result>(
    attempt: () => Promise<Result>,
    onFailure: (cause: Error, retrying: boolean) => void,
    signal: AbortSignal,
  ): Promise<Result> {
    for (let failures = 0; ; failures++) {
      const retriesBefore = this.#retryCount;
      try {
        return await attempt();
      } catch (cause) {
        signal.throwIfAborted();
        const pause = isPassingFault(cause) ? BACKGROUND_PAUSES[failures] : undefined;
        onFailure(cause as Error, pause !== undefined);
        // This try began before the latest `retryNow`, so its failure says nothing about how things stand now.
        if (this.#retryCount !== retriesBefore) continue;
        await until(signal, (done, scope) => {
          if (pause !== undefined) new Alarm(this.#clock, scope).set(pause, done);
          listen(this.#retries, 'retry', () => done(), scope);
        });
      }
    }
  }
}
