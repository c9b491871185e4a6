import { effect, untracked } from '@preact/signals-core';
import { Alarm } from '../../common/clock.js';
import { listen } from '../../common/scope.js';
import type { EditedTime } from '../../format/timeline/timeline.js';
import { Cutter, type CutterHooks, type CutterParts } from '../cuts/cutter.js';
import { keepsTheSame, type VideoClock } from '../cuts/video-clock.js';
import type { SourceFaults, Transport } from '../transport.js';
import type { VideoSurface } from '../video-surface.js';
import { hasData, playVideo } from '../video.js';
import { isOutOfPlace, nextFollowerStep, type FollowerPhase, type FollowerSituation } from './decide.js';

/** Seconds for which the camera plays on while we cross a cut, since stopping it breaks the sound. */
const CROSSING_GRACE = 0.1;

export interface FollowerParts extends CutterParts {
  /** Has the capture's source buffer ahead. */
  preload(): void;
  /** Keeps the camera standing, or lets it go. */
  holdCamera(held: boolean): void;
  /** These two are the camera's. */
  transport: Transport;
  surface: VideoSurface;
}

/**
 * Keeps a silent video in step with the camera, which has the sound and so is never hurried, only held while we lack
 * data. A cutter of its own keeps it out of the cuts, however far the two may drift.
 */
export class Follower {
  readonly #parts: FollowerParts;
  readonly #cutter: Cutter;
  readonly #signal: AbortSignal;
  readonly #grace: Alarm;
  #phase: FollowerPhase = { name: 'following' };
  #crossingSince?: number;

  constructor(parts: FollowerParts, clock: VideoClock, faults: SourceFaults, signal: AbortSignal) {
    const { video, cover, platform, transport, surface } = (this.#parts = parts);
    const steer = (): void => this.#steer();
    const hooks: CutterHooks = {
      moved: steer,
      landed: steer,
      ended: () => this.#onEnded(),
      strayed: (time) => this.#restAt(time),
      unreachable: () => faults.onUnreachable(true),
      failed: (cause) => faults.onError(cause),
    };
    this.#signal = signal;
    this.#grace = new Alarm(platform.clock, signal);
    this.#cutter = new Cutter({ video, cover, platform }, clock, hooks, signal);
    this.#restAt(this.#wanted);

    listen(video, 'seeking waiting canplay playing progress', steer, signal);
    listen(surface.box, 'seeking waiting playing pause', steer, signal, true);
    platform.display.onVisibilityChange(steer, signal);
    const stop = effect(() => {
      void [transport.position, transport.paused, surface.rate];
      untracked(steer);
    });
    listen(signal, 'abort', stop);
  }

  /** A stream's length is refined as it loads, and an editor changes the cuts. */
  setClock(clock: VideoClock): void {
    const isSame = keepsTheSame(clock.timeline, this.#cutter.timeline);
    this.#cutter.setClock(clock);
    if (!isSame) this.#restAt(this.#wanted);
  }

  holdPicture(): void {
    this.#cutter.holdPicture();
  }

  get #wanted(): EditedTime {
    return Math.min(this.#parts.transport.destination, this.#cutter.timeline.duration) as EditedTime;
  }

  get #situation(): FollowerSituation {
    const { video, platform, transport, surface } = this.#parts;
    const { timeline, destination, settled, awaitsDownload, clockPosition } = this.#cutter;
    const { paused, arriving, advancing } = transport;
    const wanted = this.#wanted;
    return {
      engine: platform.engine,
      phase: this.#phase,
      wanted,
      end: timeline.duration,
      camera: { paused, arriving, advancing, rate: surface.rate },
      destination,
      inSameSegment: timeline.segmentAt(destination) === timeline.segmentAt(wanted),
      lead: (clockPosition - transport.clockPosition) / (surface.rate || 1),
      settled,
      awaitsDownload,
      hasData: hasData(video),
      paused: video.paused,
    };
  }

  #restAt(time: EditedTime): void {
    this.#seek(time, { name: 'resting', at: time });
  }

  #seek(time: EditedTime, phase: FollowerPhase): void {
    this.#parts.video.pause();
    this.#phase = phase;
    this.#cutter.seek(time);
  }

  /** A seek puts the very last kept frame up. */
  #onEnded(): void {
    this.#restAt(this.#cutter.timeline.duration);
    this.#steer();
  }

  #steer(): void {
    const parts = this.#parts;
    const { video, platform, transport } = parts;
    if (this.#signal.aborted) return;
    // Browsers suspend a silent video in a hidden tab, and the sound must go on without it.
    if (platform.display.hidden) {
      video.pause();
      return parts.holdCamera(false);
    }
    if (isOutOfPlace(this.#situation)) this.#restAt(this.#wanted);
    // The camera comes first, because letting it go decides whether the capture plays too.
    this.#holdCamera(nextFollowerStep(this.#situation).holdCamera);
    if (!transport.paused && video.preload !== 'auto') parts.preload();

    const step = nextFollowerStep(this.#situation);
    if (step.rate !== undefined && step.rate !== video.playbackRate) video.playbackRate = step.rate;
    if (step.seekAhead !== undefined) this.#seek(step.seekAhead, { name: 'leading' });
    else if (step.video === 'pause') video.pause();
    else if (step.video) this.#play(step.video === 'in-step');
  }

  #holdCamera(isNeeded: boolean): void {
    const now = this.#parts.platform.clock.now();
    if (!isNeeded) this.#crossingSince = undefined;
    else if (this.#cutter.crossing) this.#crossingSince ??= now;
    const graceLeft = (this.#crossingSince ?? -Infinity) + CROSSING_GRACE - now;
    if (graceLeft > 0) this.#grace.set(graceLeft, () => this.#steer());
    else this.#parts.holdCamera(isNeeded);
  }

  /** A browser that refuses to play it, as an iPhone does to save power, leaves it to follow by seeks. */
  #play(isInStep: boolean): void {
    const { video } = this.#parts;
    if (this.#cutter.hasEnded) return;
    if (isInStep || this.#phase.name === 'resting') this.#phase = { name: 'following' };
    if (video.paused) playVideo(video);
  }
}
