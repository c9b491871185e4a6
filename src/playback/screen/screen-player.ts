import { effect, untracked } from '@preact/signals-core';
import type { Candidate } from '../../format/candidates.js';
import { AUTO, orderCopies } from '../../format/copies.js';
import { MetaCastError } from '../../format/error.js';
import { planProgramme } from '../../format/timeline/programme.js';
import { heightNeededBy } from '../choices/auto-quality.js';
import { Cover } from '../cuts/cover.js';
import { videoClock } from '../cuts/video-clock.js';
import { preloadOf, type Page } from '../page.js';
import { mustPlayBeforeMetadata } from '../quirks/ios-early-play.js';
import { ignore, listen } from '../../common/scope.js';
import { playCandidate } from '../sources/play-candidate.js';
import type { OpenSource } from '../sources/run-source.js';
import { NO_DATA, NO_PICTURE, NO_RANGE, type Failure } from '../sources/source.js';
import { setPreload } from '../sources/video-element.js';
import type { State } from '../state.js';
import type { Transport } from '../transport.js';
import type { VideoSurface } from '../video-surface.js';
import { Follower } from './follower.js';

export interface ScreenParts {
  state: Readonly<State>;
  page: Page;
  transport: Transport;
  surface: VideoSurface;
}

/** The second video with its cover, and the loading of a screen capture into it. */
export class ScreenPlayer {
  /** Holds both. A view puts it on the stage. */
  readonly box = document.createElement('div');

  readonly #parts: ScreenParts;
  readonly #video = document.createElement('video');
  readonly #cover = new Cover();

  constructor(parts: ScreenParts) {
    this.#parts = parts;
    Object.assign(this.#video, {
      muted: true,
      playsInline: true,
      tabIndex: -1,
      disableRemotePlayback: true,
      disablePictureInPicture: true,
      // Keeping the pitch delays each change of speed.
      preservesPitch: false,
    });
    this.box.append(this.#video, this.#cover.canvas);
    // The browser's own menu offers controls, which know nothing of the cuts.
    listen(this.box, 'contextmenu', (event) => event.preventDefault());
  }

  /** Plays each candidate until it fails, and resolves with why they all have. */
  async play(candidates: Candidate[], signal: AbortSignal): Promise<string[]> {
    const { transport } = this.#parts;
    this.#cover.blank();
    listen(document, 'visibilitychange', () => document.hidden && transport.hold(false), signal);
    listen(signal, 'abort', () => transport.hold(false));
    transport.hold(!document.hidden);
    // The stage is drawn by then, so that the box has its size.
    await new Promise((resolve) => setTimeout(resolve));

    const reasons: string[] = [];
    const preference = { id: AUTO.id, needed: heightNeededBy(this.box), limit: Infinity };
    for (const candidate of orderCopies(candidates, preference)) {
      const { reason } = await this.#playOne(candidate, signal).catch((cause): Failure => {
        if (!(cause instanceof MetaCastError)) throw cause;
        return { reason: cause.message };
      });
      reasons.push(`${candidate.url}: ${reason}`);
    }
    return reasons;
  }

  #playOne(candidate: Candidate, signal: AbortSignal): Promise<Failure> {
    const { state, page, transport, surface } = this.#parts;
    const video = this.#video;
    let follower: Follower | undefined;
    let stopPlanning = ignore;

    const prepare = (): HTMLVideoElement => {
      transport.hold(!document.hidden);
      video.crossOrigin = page.attribute('crossorigin');
      setPreload(video, transport.paused ? preloadOf(page) : 'auto');
      return video;
    };
    const plan = (open: OpenSource): void => {
      const showing = { length: open.length, edited: candidate.edited, type: 'video' } as const;
      const clock = videoClock(planProgramme(state.cast!, showing).videoTimeline, open);
      const parts = { video, cover: this.#cover, transport, surface };
      if (follower) follower.setClock(clock);
      else follower = new Follower(parts, clock, () => open.fail(NO_RANGE), open.signal);
    };
    const onLength = (open: OpenSource): void => {
      stopPlanning();
      stopPlanning = effect(() => {
        // An editor may change the cuts, also to where this video has nothing.
        if (!state.cast) return;
        try {
          untracked(() => plan(open));
        } catch (cause) {
          open.fail({ reason: (cause as Error).message });
        }
      });
    };

    return playCandidate(
      candidate,
      { state, page, prepare, position: () => transport.position, signal },
      {
        onAttached: () => void (mustPlayBeforeMetadata() && video.play().catch(ignore)),
        onLength,
        onNoPicture: () => NO_PICTURE,
        onSilence: () => NO_DATA,
        onDetach: () => {
          stopPlanning();
          follower?.holdPicture();
          follower = undefined;
        },
      },
    );
  }
}
