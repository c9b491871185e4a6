import { effect, untracked } from '@preact/signals-core';
import type { Clock } from '../common/clock.js';
import { joinRanges, type Range } from '../common/ranges.js';
import type { State } from './state.js';
import type { Transport } from './transport.js';
import type { VideoSurface } from './video-surface.js';
import type { Watched } from './watched.js';

/** Seconds by which the position may get ahead of the time that has passed before that counts as a jump. */
const JUMP = 1;

interface Parts {
  state: Readonly<State>;
  transport: Transport;
  surface: VideoSurface;
  clock: Clock;
  watched: Watched;
}

/**
 * What has been played of the edit. The video's own `played` would not do: it has the instants of a cut that were
 * passed under the cover, and begins anew with each source.
 */
export class Played {
  readonly #parts: Parts;
  #ranges: Range[] = [];
  /** The position when it was last looked at, if playback has run since the last seek. */
  #last?: { position: number; time: number; paused: boolean };

  constructor(parts: Parts) {
    const { state, transport, clock } = (this.#parts = parts);
    effect(() => {
      const { position, paused, readyState } = transport;
      const { cast, seeking } = state;
      if (!cast) this.#ranges = [];
      else if (!seeking) untracked(() => this.playOnTo(position));
      // The clock runs on a little after a pause, which belongs to the same range.
      const isRunning = readyState > 0 && !seeking && (this.#last || !paused);
      this.#last = isRunning ? { position, time: clock.now(), paused } : undefined;
    });
  }

  /** In order and apart. Later playback does not change a list that was given out. */
  get ranges(): Range[] {
    return this.#ranges;
  }

  /** Counts the time since the position was last looked at, if playback can have come this far. */
  playOnTo(position: number): void {
    const { surface, clock, watched } = this.#parts;
    const before = this.#last;
    if (!before) return;
    // The picture-in-picture window seeks without telling us.
    const expected = before.paused ? 0 : (clock.now() - before.time) * surface.rate;
    const step = position - before.position;
    if (step <= 0 || step >= expected + JUMP) return;
    const range: Range = [before.position, position];
    this.#ranges = joinRanges([...this.#ranges, range]);
    watched.add(range);
  }
}
