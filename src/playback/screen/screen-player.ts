import { sleep } from '../../common/clock.js';
import { listen } from '../../common/scope.js';
import type { Candidate } from '../../format/candidates.js';
import { AUTO, orderCopies } from '../../format/copies.js';
import { MetaCastError } from '../../format/error.js';
import { heightNeededBy } from '../choices/auto-quality.js';
import { Cover } from '../cuts/cover.js';
import type { DocumentKeeper } from '../document-keeper.js';
import type { Recovery } from '../network/retry.js';
import { credentialsOf, preloadOf, type Page } from '../page.js';
import type { Platform } from '../platform.js';
import { Fallback, hasHadItsTime, type Lineup, type Outcome, type Turn } from '../sources/fallback.js';
import { playCandidate } from '../sources/play-candidate.js';
import type { SourceObserver } from '../sources/run-source.js';
import { NO_PICTURE, type Failure, type Source } from '../sources/source.js';
import { setPreload } from '../sources/video-element.js';
import type { State } from '../state.js';
import type { Transport } from '../transport.js';
import type { VideoSurface } from '../video-surface.js';
import { playVideo } from '../video.js';
import type { CameraHold } from './camera-hold.js';
import { Showing } from './showing.js';

export interface ScreenParts {
  state: Readonly<State>;
  page: Page;
  platform: Platform;
  recovery: Recovery;
  documents: DocumentKeeper;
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
  readonly #hold: CameraHold;

  constructor(parts: ScreenParts, hold: CameraHold) {
    const { platform } = (this.#parts = parts);
    this.#hold = hold;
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

  /** Plays the candidates under the policy for faults, and resolves with why they all have failed for good. */
  async play(candidates: Candidate[], signal: AbortSignal): Promise<string[]> {
    const { page, platform, recovery, documents } = this.#parts;
    const { clock, display } = platform;
    const hold = this.#hold;
    this.#cover.blank();
    display.onVisibilityChange(() => display.hidden && hold.set(false), signal);
    listen(signal, 'abort', () => hold.reset());
    hold.set(!display.hidden);
    // The stage is drawn by then, so that the box has its size.
    await sleep(clock, 0, signal);

    const preference = { id: AUTO.id, needed: heightNeededBy(this.box, display), limit: Infinity };
    let ordered = orderCopies(candidates, preference);
    const renew = async (candidate: Candidate): Promise<Candidate> => ({
      ...candidate,
      url: (await documents.renewVideo(candidate, signal)) ?? candidate.url,
    });
    const lineup: Lineup = {
      rank: () => ({ candidates: ordered, rejected: [] }),
      readAgain: async () => void (ordered = await Promise.all(ordered.map(renew))),
      play: (turn) => this.#playTurn(turn, signal),
      newTries: () => recovery.tries('background'),
    };
    const fallback = new Fallback(lineup, { credentials: credentialsOf(page), platform, signal });
    return fallback.run().catch((cause) => {
      if (!(cause instanceof MetaCastError)) throw cause;
      return fallback.reasons;
    });
  }

  async #playTurn(turn: Turn, signal: AbortSignal): Promise<Outcome> {
    const { page, platform, transport } = this.#parts;
    const video = this.#video;
    const began = transport.position;
    let source: Source | undefined;
    let opened = false;
    let showing: Showing | undefined;

    const prepare = (): HTMLVideoElement => {
      this.#hold.set(!platform.display.hidden);
      video.crossOrigin = page.attribute('crossorigin');
      setPreload(video, transport.paused ? preloadOf(page) : 'auto');
      return video;
    };
    const preload = (): void => setPreload(video, 'auto', source);
    const parts = { ...this.#parts, video, cover: this.#cover, hold: this.#hold, preload };
    const observer: SourceObserver = {
      onAttached: (attached) => {
        source = attached;
        if (platform.engine.mustPlayBeforeMetadata) playVideo(video);
      },
      onLength: (open) => {
        opened = true;
        (showing ??= new Showing(parts, turn.candidate)).setSource(open);
      },
      onNoPicture: () => NO_PICTURE,
      endsAfterSilence: (seconds) => hasHadItsTime(turn, seconds, source, opened),
      onDetach: () => {
        showing?.holdPicture();
        source = showing = undefined;
      },
    };

    const playing = { ...this.#parts, prepare, position: () => transport.position, signal };
    const failure = await playCandidate(turn.candidate, playing, observer).catch((cause): Failure => {
      if (!(cause instanceof MetaCastError)) throw cause;
      return { reason: cause.message, remedy: 'none' };
    });
    return {
      // A capture's sound is of no use.
      failure: failure === NO_PICTURE ? { ...failure, remedy: 'none' } : failure,
      opened,
      moved: transport.position - began,
    };
  }
}
