import { effect, untracked } from '@preact/signals-core';
import type { Clock } from '../common/clock.js';
import { joinRanges, type Range } from '../common/ranges.js';
import type { State } from './state.js';
import type { Transport } from './transport.js';
import type { VideoSurface } from './video-surface.js';

/** Seconds by which the position may get ahead of the time that has passed before that counts as a jump. */
const JUMP = 1;

interface Parts {
  state: Readonly<State>;
  transport: Transport;
  surface: VideoSurface;
}

/**
 * What has been played of the edit. The video's own `played` would not do: it has the instants of a cut that were
 * passed under the cover, and begins anew with each source.
 */
export class Played {
  #ranges: Range[] = [];

  constructor({ state, transport, surface }: Parts, clock: Clock, onPlayed: (range: Range) => void) {
    /** The position when it was last looked at, if playback has run since the last seek. */
    let last: { position: number; time: number; paused: boolean } | undefined;
    effect(() => {
      const before = last;
      const { position, paused, readyState } = transport;
      const { cast, seeking } = state;
      const time = clock.now();
      // The clock runs on a little after a pause, which belongs to the same range.
      last = readyState > 0 && !seeking && (before || !paused) ? { position, time, paused } : undefined;
      if (!cast) this.#ranges = [];
      if (!cast || !before || seeking) return;
      // The picture-in-picture window seeks without telling us.
      const expected = before.paused ? 0 : (time - before.time) * surface.rate;
      const step = position - before.position;
      if (step <= 0 || step >= expected + JUMP) return;
      const range: Range = [before.position, position];
      this.#ranges = joinRanges([...this.#ranges, range]);
      untracked(() => onPlayed(range));
    });
  }

  /** In order and apart. Later playback does not change a list that was given out. */
  get ranges(): Range[] {
    return this.#ranges;
  }
}
