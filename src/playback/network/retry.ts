import { Alarm, sleep, type Clock } from '../../common/clock.js';
import { listen, until } from '../../common/scope.js';
import { faultOf, pauseAfter, type Fault, type FaultKind } from './policy.js';

/** The tries at one thing. */
export interface Tries {
  /** Counts a try that has failed. Gives the wait for the next, or nothing if the policy has no more. */
  after(fault: Fault, signal: AbortSignal): Promise<void> | undefined;
  /** Something has come, so the next fault is a new one. */
  reset(): void;
}

export type OnFailure = (cause: Error, retrying: boolean) => void;

/** Makes every pause between tries, as the policy has it, and sees to it that nothing stays dead until a reload. */
export class Recovery {
  readonly #clock: Clock;
  readonly #isViewerWaiting: () => boolean;
  readonly #retries = new EventTarget();
  #retryCount = 0;

  constructor(clock: Clock, isViewerWaiting: () => boolean) {
    this.#clock = clock;
    this.#isViewerWaiting = isViewerWaiting;
  }

  /** The network or the video has come back, or the viewer wants to go on: all that waits is tried now. */
  retryNow(): void {
    this.#retryCount++;
    this.#retries.dispatchEvent(new Event('retry'));
  }

  /** The viewer has begun to wait, so what the lecture cannot play without is tried now. */
  hurry(): void {
    this.#retries.dispatchEvent(new Event('vital'));
  }

  /** What is `vital`, which the lecture cannot play without, is tried more often while the viewer waits. */
  tries(need: 'vital' | 'background'): Tries {
    const failures = new Map<FaultKind, number>();
    let retriesBefore = this.#retryCount;
    const wait = async (pause: number, { retryAfter }: Fault, signal: AbortSignal): Promise<void> => {
      if (retryAfter) await sleep(this.#clock, retryAfter, signal);
      // A try that began before the latest `retryNow` says nothing about how things stand now.
      else if (this.#retryCount === retriesBefore) await this.#nextRetry(`retry ${need}`, signal, pause);
      retriesBefore = this.#retryCount;
    };
    return {
      after: (fault, signal) => {
        const before = failures.get(fault.kind) ?? 0;
        failures.set(fault.kind, before + 1);
        const pause = pauseAfter(fault.kind, before, need === 'vital' && this.#isViewerWaiting());
        return pause === undefined ? undefined : wait(pause, fault, signal);
      },
      reset: () => {
        failures.clear();
        retriesBefore = this.#retryCount;
      },
    };
  }

  /** For what is vital. Tries for as long as the policy has it, and then throws the last fault. */
  async insist<Result>(attempt: () => Promise<Result>, signal: AbortSignal, onFailure?: OnFailure): Promise<Result> {
    const tries = this.tries('vital');
    for (;;) {
      try {
        return await attempt();
      } catch (cause) {
        signal.throwIfAborted();
        const pause = tries.after(faultOf(cause), signal);
        onFailure?.(cause as Error, !!pause);
        if (!pause) throw cause;
        await pause;
      }
    }
  }

  /**
   * For what the lecture plays without. When the policy has no more tries, each `retryNow` still brings one.
   * `onFailure` is told whether the next try comes by the clock.
   */
  async keepTrying<Result>(attempt: () => Promise<Result>, onFailure: OnFailure, signal: AbortSignal): Promise<Result> {
    const tries = this.tries('background');
    for (;;) {
      const retriesBefore = this.#retryCount;
      try {
        return await attempt();
      } catch (cause) {
        signal.throwIfAborted();
        const pause = tries.after(faultOf(cause), signal);
        const next = pause ?? (this.#retryCount === retriesBefore ? this.#nextRetry('retry', signal) : undefined);
        onFailure(cause as Error, !!pause);
        await next;
      }
    }
  }

  /** Waits for one of these events, or at most for `seconds`. */
  #nextRetry(types: string, signal: AbortSignal, seconds?: number): Promise<void> {
    return until(signal, (done, scope) => {
      if (seconds !== undefined) new Alarm(this.#clock, scope).set(seconds, done);
      listen(this.#retries, types, () => done(), scope);
    });
  }
}
