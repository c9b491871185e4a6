import { listen } from '../../common/scope.js';
import type { Platform } from '../platform.js';
import { usesMediaSource, type VideoElement } from '../video.js';
import { FRAME_STEP, TIME_EPSILON } from './frame-times.js';

/** Seconds of playback without a frame callback after which the clock stands in for them. */
const CALLBACK_TIMEOUT = 0.5;

/** A frame that a canvas can draw, with the time at which it began if the browser tells that. */
export interface Picture {
  image: CanvasImageSource;
  width: number;
  height: number;
  time?: number;
}

/** Calls back with the time that the browser gives for each frame that the video presents. */
export function watchFrames(video: VideoElement, onFrame: (time: number) => void, signal: AbortSignal): void {
  if (!video.requestVideoFrameCallback) return;
  const report: VideoFrameRequestCallback = (_, { mediaTime }) => {
    handle = video.requestVideoFrameCallback!(report);
    onFrame(mediaTime);
  };
  let handle = video.requestVideoFrameCallback(report);
  listen(signal, 'abort', () => video.cancelVideoFrameCallback!(handle));
}

/** Finds out which frame a video has, as far as its engine can be trusted to tell. Each time is the earliest possible. */
export class FrameReader {
  readonly #video: VideoElement;
  readonly #platform: Platform;
  #sought?: number;
  /** The video's clock at the last frame callback. */
  #calledBackAt?: number;

  constructor(video: VideoElement, platform: Platform) {
    this.#video = video;
    this.#platform = platform;
  }

  /** Some browsers have no frame callbacks, and none come while a picture stands still. */
  get areReported(): boolean {
    const then = this.#calledBackAt;
    return then !== undefined && Math.abs(this.#video.currentTime - then) < CALLBACK_TIMEOUT;
  }

  /** When the frame that is up began, going by the clock alone. */
  get timeByClock(): number {
    return Math.max(this.#video.currentTime - FRAME_STEP, 0);
  }

  /** The time of the frame that the video holds, if the browser tells it. */
  get heldTime(): number | undefined {
    return this.withPicture(({ time }) => time);
  }

  /** Use this in place of setting `currentTime`. */
  seek(time: number): void {
    this.#sought = time;
    this.#video.currentTime = time;
  }

  /** Calls back with the time of each frame that the video presents. */
  watch(onFrame: (time: number) => void, signal: AbortSignal): void {
    const video = this.#video;
    const onCallback = (mediaTime: number): void => {
      this.#calledBackAt = video.currentTime;
      if (this.#isUsable(mediaTime)) onFrame(this.#earliestStart(mediaTime));
      // During a seek the clock is already at the target, while the frame may be from before.
      else if (!video.seeking) onFrame(this.timeByClock);
    };
    watchFrames(video, onCallback, signal);
  }

  /** The video may move on at any instant, but a `VideoFrame` holds a picture and its time together. */
  withPicture<Result>(use: (picture: Picture) => Result): Result {
    const { display } = this.#platform;
    const { videoWidth: width, videoHeight: height } = this.#video;
    const element = this.#video as HTMLVideoElement;
    const frame = this.#usesTimestamps ? display.grabFrame(element) : undefined;
    try {
      return use({ image: frame ?? element, width, height, time: frame && this.#earliestStart(frame.timestamp / 1e6) });
    } finally {
      frame?.close();
    }
  }

  /** A late time costs a playing video its last frames before a cut, but would leave a paused one without its picture. */
  get #usesTimestamps(): boolean {
    const { hasFrameTimestamps, hasLateTimestamps } = this.#platform.engine;
    return hasFrameTimestamps || (!!hasLateTimestamps && (usesMediaSource(this.#video) || !this.#video.paused));
  }

  #isUsable(mediaTime: number): boolean {
    const { callbackTimes } = this.#platform.engine;
    if (callbackTimes === 'zero-under-media-source') return mediaTime !== 0 || !usesMediaSource(this.#video);
    if (callbackTimes === 'right-under-media-source') return usesMediaSource(this.#video);
    return callbackTimes === 'right';
  }

  #earliestStart(reported: number): number {
    const sought = this.#platform.engine.echoesSeekTime ? this.#sought : undefined;
    const isEcho = sought !== undefined && Math.abs(reported - sought) < TIME_EPSILON / 5;
    return isEcho ? Math.max(reported - FRAME_STEP, 0) : reported;
  }
}
