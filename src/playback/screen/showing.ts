import { effect, untracked } from '@preact/signals-core';
import { whenTrue } from '../../common/reactive.js';
import { ignoreAbort, listen, nested } from '../../common/scope.js';
import type { Candidate } from '../../format/candidates.js';
import { planProgramme } from '../../format/timeline/programme.js';
import { videoClock, type VideoClock } from '../cuts/video-clock.js';
import type { OpenSource } from '../sources/run-source.js';
import { NO_RANGE, playerFault } from '../sources/source.js';
import type { State } from '../state.js';
import type { SourceFaults } from '../transport.js';
import type { CameraHold } from './camera-hold.js';
import { catchUp } from './catch-up.js';
import { Follower, type FollowerParts } from './follower.js';

interface Parts extends Omit<FollowerParts, 'holdCamera'> {
  state: Readonly<State>;
  hold: CameraHold;
}

/** One open source of a capture. It follows the camera, and catches up with it whenever it has been left behind. */
export class Showing {
  readonly #parts: Parts;
  readonly #candidate: Candidate;
  #planning?: AbortController;
  #clock?: VideoClock;
  #follower?: Follower;

  constructor(parts: Parts, candidate: Candidate) {
    this.#parts = parts;
    this.#candidate = candidate;
  }

  /** The source's metadata has loaded, or its length has been refined. */
  setSource(open: OpenSource): void {
    this.#planning?.abort();
    const { signal } = (this.#planning = nested(open.signal));
    const stop = effect(() => {
      // An editor may change the cuts, also to where this video has nothing.
      if (!this.#parts.state.cast) return;
      try {
        untracked(() => this.#plan(open));
      } catch (cause) {
        open.fail({ reason: (cause as Error).message, remedy: 'none' });
      }
    });
    listen(signal, 'abort', stop);
  }

  holdPicture(): void {
    this.#follower?.holdPicture();
  }

  #plan(open: OpenSource): void {
    const showing = { length: open.length, edited: this.#candidate.edited, type: 'video' } as const;
    const isFirst = !this.#clock;
    this.#clock = videoClock(planProgramme(this.#parts.state.cast!, showing).videoTimeline, open);
    if (isFirst) this.#run(open).catch(ignoreAbort);
    else this.#follower?.setClock(this.#clock);
  }

  async #run({ fail, signal }: OpenSource): Promise<never> {
    const { hold, video, cover, platform, transport } = this.#parts;
    const parts = { ...this.#parts, holdCamera: (isNeeded: boolean) => hold.set(isNeeded) };
    const faults: SourceFaults = { onUnreachable: () => fail(NO_RANGE), onError: (cause) => fail(playerFault(cause)) };
    for (;;) {
      if (hold.isBehind) {
        parts.preload();
        await catchUp({ video, clock: platform.clock, transport, timeline: () => this.#clock!.timeline }, signal);
        cover.blank();
        hold.reset();
      }
      const following = nested(signal);
      this.#follower = new Follower(parts, this.#clock!, faults, following.signal);
      await whenTrue(() => hold.isBehind, signal);
      following.abort();
      this.#follower = undefined;
    }
  }
}
