import { effect, untracked } from '@preact/signals-core';
import { clamp, type EditedTime } from '../../format/timeline/timeline.js';
import type { Cover } from '../cuts/cover.js';
import { Cutter } from '../cuts/cutter.js';
import { TIME_EPSILON } from '../cuts/frames.js';
import { keepsTheSame, type VideoClock } from '../cuts/video-clock.js';
import { pauseVideo } from '../quirks/webkit-pause.js';
import { changesRateSmoothly } from '../quirks/webkit-rate-change.js';
import { couldPlay } from '../quirks/webkit-stall.js';
import { Alarm, ignore, listen } from '../../common/scope.js';
import { setPreload } from '../sources/video-element.js';
import type { Transport } from '../transport.js';
import type { VideoSurface } from '../video-surface.js';

// All of these are seconds of real time.
/** A drift under this is left alone. */
const IN_STEP = 0.008;
/** The time over which a drift is made up by a change of speed. */
const CATCH_UP = 0.25;
/** A drift over this is a jump, and is sought away. */
const FAR = 0.5;
/** The same while the camera is on its way to a position, when a seek of ours delays nothing. */
const NEAR = 0.1;
/** How long the camera plays on while we cross a cut, since stopping it breaks the sound. */
const CROSSING_GRACE = 0.1;
/** Where the speed is left alone: the drift that is borne, and how far ahead of the camera we go to wait for it. */
const BORNE = 0.08;
const RUN_UP = 0.4;
/** We go no nearer the end than this, since a video that ends just after a seek may not show its last frames. */
const RUN_OUT = 0.25;

/** The share by which the speed may differ from the camera's, and the steps in which it does. */
const MAX_CORRECTION = 0.5;
const CORRECTION_STEP = 0.02;
/** Browsers refuse other speeds. */
const RATES = { least: 1 / 16, most: 16 };

export interface FollowerParts {
  video: HTMLVideoElement;
  cover: Cover;
  /** The camera's. */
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
  #clock: VideoClock;
  /** Where we last sought, if the video has stood still since. */
  #restsAt?: EditedTime;
  /** Whether we have gone ahead on purpose, so that the camera need not wait. */
  #isRunningUp = false;
  #crossingSince?: number;

  constructor(parts: FollowerParts, clock: VideoClock, onUnreachable: () => void, signal: AbortSignal) {
    const { video, cover, transport, surface } = (this.#parts = parts);
    const steer = (): void => this.#steer();
    this.#clock = clock;
    this.#signal = signal;
    this.#grace = new Alarm(signal);
    this.#cutter = new Cutter(video, cover, clock, signal, {
      moved: steer,
      landed: steer,
      silence: ignore,
      ended: () => this.#onEnded(),
      strayed: (time) => this.#seek(time),
      unreachable: onUnreachable,
    });
    this.#seek(this.#wanted);

    listen(video, 'seeking waiting canplay playing progress', steer, signal);
    listen(surface.box, 'seeking waiting playing pause', steer, signal, true);
    listen(document, 'visibilitychange', steer, signal);
    const stop = effect(() => {
      void [transport.position, transport.paused, surface.rate];
      untracked(steer);
    });
    listen(signal, 'abort', stop);
  }

  /** A stream's length is refined as it loads, and an editor changes the cuts. */
  setClock(clock: VideoClock): void {
    const isSame = keepsTheSame(clock.timeline, this.#clock.timeline);
    this.#cutter.setClock((this.#clock = clock));
    if (!isSame) this.#seek(this.#wanted);
  }

  holdPicture(): void {
    this.#cutter.holdPicture();
  }

  /** A capture may be shorter than the camera's video, and its last frame then stays. */
  get #end(): EditedTime {
    return this.#clock.timeline.duration;
  }

  get #wanted(): EditedTime {
    return Math.min(this.#parts.transport.destination, this.#end) as EditedTime;
  }

  /** Seconds of real time by which we are ahead of the camera. */
  get #lead(): number {
    const { transport, surface } = this.#parts;
    return (this.#cutter.clockPosition - transport.clockPosition) / (surface.rate || 1);
  }

  get #isOutOfPlace(): boolean {
    const { transport, surface } = this.#parts;
    const { timeline, destination } = this.#cutter;
    const wanted = this.#wanted;
    if (wanted === this.#restsAt) return false;
    const apart = Math.abs(destination - wanted);
    if (transport.paused || wanted === this.#end) return apart > TIME_EPSILON;
    if (!transport.arriving) return apart > (FAR + (this.#isRunningUp ? RUN_UP : 0)) * surface.rate;
    return apart > NEAR * surface.rate || timeline.segmentAt(destination) !== timeline.segmentAt(wanted);
  }

  #seek(time: EditedTime): void {
    pauseVideo(this.#parts.video);
    this.#isRunningUp = false;
    this.#restsAt = time;
    // WebKitGTK may never finish a seek to the end of a stream that has ended.
    if (time < this.#end || !this.#cutter.endedOnKeptFrame) this.#cutter.seek(time);
  }

  /** A seek puts the very last kept frame up. */
  #onEnded(): void {
    this.#seek(this.#end);
    this.#steer();
  }

  #steer(): void {
    const { video, transport } = this.#parts;
    if (this.#signal.aborted) return;
    // Browsers suspend a silent video in a hidden tab, and the sound must go on without it.
    if (document.hidden) {
      pauseVideo(video);
      return transport.hold(false);
    }
    if (this.#isOutOfPlace) this.#seek(this.#wanted);

    const isOver = this.#restsAt === this.#end;
    const isReady = isOver || (this.#cutter.settled && couldPlay(video));
    const hasTime = this.#isRunningUp && this.#cutter.destination > this.#wanted;
    this.#holdCamera(!isReady && !hasTime);
    if (!transport.paused && video.preload !== 'auto') setPreload(video, 'auto');

    if (transport.paused || isOver || this.#cutter.awaitsDownload) pauseVideo(video);
    else if (isReady && transport.advancing) this.#keepInStep();
    // Only a video that is played is sure to fetch what it lacks, and to say when it has it.
    else if (!isReady && this.#cutter.settled) this.#play();
    else if (isReady) pauseVideo(video);
  }

  #holdCamera(isNeeded: boolean): void {
    const now = performance.now() / 1000;
    if (!isNeeded) this.#crossingSince = undefined;
    else if (this.#cutter.crossing) this.#crossingSince ??= now;
    const graceLeft = (this.#crossingSince ?? -Infinity) + CROSSING_GRACE - now;
    if (graceLeft > 0) this.#grace.set(graceLeft, () => this.#steer());
    else this.#parts.transport.hold(isNeeded);
  }

  #keepInStep(): void {
    const { video, surface } = this.#parts;
    const lead = this.#lead;
    if (changesRateSmoothly()) {
      const correction = Math.abs(lead) < IN_STEP ? 0 : clamp(lead / CATCH_UP, -MAX_CORRECTION, MAX_CORRECTION);
      this.#setRate(surface.rate * (1 - Math.round(correction / CORRECTION_STEP) * CORRECTION_STEP));
      return this.#play();
    }

    this.#setRate(surface.rate);
    const ahead = (this.#wanted + RUN_UP * surface.rate) as EditedTime;
    if (lead < -BORNE && !video.paused && ahead < this.#end - RUN_OUT * surface.rate) {
      this.#seek(ahead);
      this.#isRunningUp = true;
    } else if (lead > BORNE) pauseVideo(video);
    else {
      this.#isRunningUp = false;
      this.#play();
    }
  }

  #setRate(wanted: number): void {
    const { video } = this.#parts;
    const rate = clamp(wanted, RATES.least, RATES.most);
    if (rate !== video.playbackRate) video.playbackRate = rate;
  }

  #play(): void {
    const { video } = this.#parts;
    if (this.#cutter.hasEnded) return;
    this.#restsAt = undefined;
    if (video.paused) video.play().catch(ignore);
  }
}
