import { effect, untracked } from '@preact/signals-core';
import { sleep } from '../../common/clock.js';
import { listen } from '../../common/scope.js';
import type { Candidate } from '../../format/candidates.js';
import { AUTO, orderCopies } from '../../format/copies.js';
import { MetaCastError } from '../../format/error.js';
import { planProgramme } from '../../format/timeline/programme.js';
import { heightNeededBy } from '../choices/auto-quality.js';
import { Cover } from '../cuts/cover.js';
import { videoClock } from '../cuts/video-clock.js';
import { preloadOf, type Page } from '../page.js';
import type { Platform } from '../platform.js';
import { playCandidate } from '../sources/play-candidate.js';
import type { OpenSource } from '../sources/run-source.js';
import { NO_DATA, NO_PICTURE, NO_RANGE, playerFault, type Failure, type Source } from '../sources/source.js';
import { setPreload } from '../sources/video-element.js';
import type { State } from '../state.js';
import type { SourceFaults, Transport } from '../transport.js';
import type { VideoSurface } from '../video-surface.js';
import { playVideo } from '../video.js';
import { Follower } from './follower.js';

export interface ScreenParts {
  state: Readonly<State>;
  page: Page;
  platform: Platform;
  transport: Transport;
  surface: VideoSurface;
}

/** The second video with its cover, and the loading of a screen capture into it. */
export class ScreenPlayer {
  /** Holds both. A view puts it on the stage. */
  readonly box: HTMLElement;

  readonly #parts: ScreenParts;
  readonly #video: HTMLVideoElement;
  readonly #cover: Cover;

  constructor(parts: ScreenParts) {
    const { platform } = (this.#parts = parts);
    this.box = platform.display.createElement('div');
    this.#video = platform.display.createElement('video');
    this.#cover = new Cover(platform);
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
    const { platform, transport } = this.#parts;
    const { clock, display } = platform;
    this.#cover.blank();
    display.onVisibilityChange(() => display.hidden && transport.hold(false), signal);
    listen(signal, 'abort', () => transport.hold(false));
    transport.hold(!display.hidden);
    // The stage is drawn by then, so that the box has its size.
    await sleep(clock, 0, signal);

    const reasons: string[] = [];
    const preference = { id: AUTO.id, needed: heightNeededBy(this.box, display), limit: Infinity };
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
    const { state, page, platform, transport, surface } = this.#parts;
    const video = this.#video;
    let follower: Follower | undefined;
    let source: Source | undefined;
    let stopPlanning: (() => void) | undefined;

    const prepare = (): HTMLVideoElement => {
      transport.hold(!platform.display.hidden);
      video.crossOrigin = page.attribute('crossorigin');
      setPreload(video, transport.paused ? preloadOf(page) : 'auto');
      return video;
    };
    const plan = (open: OpenSource): void => {
      const showing = { length: open.length, edited: candidate.edited, type: 'video' } as const;
      const clock = videoClock(planProgramme(state.cast!, showing).videoTimeline, open);
      if (follower) return follower.setClock(clock);
      const preload = (): void => setPreload(video, 'auto', source);
      const parts = { video, cover: this.#cover, platform, preload, transport, surface };
      const faults: SourceFaults = {
        onUnreachable: () => open.fail(NO_RANGE),
        onError: (cause) => open.fail(playerFault(cause)),
      };
      follower = new Follower(parts, clock, faults, open.signal);
    };
    const onLength = (open: OpenSource): void => {
      stopPlanning?.();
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
      { state, page, platform, prepare, position: () => transport.position, signal },
      {
        onAttached: (attached) => {
          source = attached;
          if (platform.engine.mustPlayBeforeMetadata) playVideo(video);
        },
        onLength,
        onNoPicture: () => NO_PICTURE,
        onNoData: () => NO_DATA,
        onDetach: () => {
          stopPlanning?.();
          follower?.holdPicture();
          follower = undefined;
        },
      },
    );
  }
}
