// Seen in WebKitGTK 2.50, 4 times in 155: a pause that comes just after a play is undone when the slow start completes.
// Likewise a play that comes just after a pause is undone when the slow pause completes.
import { isWebKit } from './engines.js';

/** Milliseconds after our own pause in which a `play` or `pause` event is that fault, and not a headset's button. */
const UNDO_WINDOW = 500;

const pausedAt = new WeakMap<HTMLVideoElement, number>();

/** Use this in place of `video.pause()`. */
export function pauseVideo(video: HTMLVideoElement): void {
  if (!video.paused && isWebKit()) pausedAt.set(video, performance.now());
  video.pause();
}

export const echoesOurPause = (video: HTMLVideoElement, event: Event): boolean =>
  event.timeStamp < (pausedAt.get(video) ?? -Infinity) + UNDO_WINDOW;
