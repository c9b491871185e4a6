// Seen in WebKitGTK 2.50, in about one try of three: a video that sets off within its last frames (after a play, a seek or
// a wait) runs out before the slow start completes. That start then takes it back to 0, and it never says that it ended.
import { listen } from '../../common/scope.js';
import { isGStreamer } from './engines.js';

/** Seconds that a video may have had left when it was last heard of. */
const NEAR_END = 0.5;

/** Tells that fault from a seek. */
export class RestartWatch {
  readonly #video: HTMLVideoElement;
  #lastTime = 0;

  constructor(video: HTMLVideoElement, signal: AbortSignal) {
    this.#video = video;
    // The clock may be back at 0 before `seeking` says so.
    listen(video, 'playing timeupdate', () => (this.#lastTime = video.currentTime || this.#lastTime), signal);
  }

  /** Call this at each `seeking`, with the target of our own seek if one is under way. */
  isRestart(target = Infinity): boolean {
    const { currentTime, duration } = this.#video;
    const expected = Math.min(this.#lastTime, target);
    this.#lastTime = currentTime;
    return isGStreamer() && currentTime === 0 && expected > Math.max(duration - NEAR_END, 0);
  }
}
