// Seen in WebKitGTK 2.50, 4 times in 155: a pause that comes just after a play is undone when the slow start completes.
import { isWebKit } from './engines.js';

/** Milliseconds after our own pause in which a `play` event is that fault, and not a headset's button. */
const UNDO_WINDOW = 500;

const pausedAt = new WeakMap<HTMLVideoElement, number>();

/** Use this in place of `video.pause()`. */
export function pauseVideo(video: HTMLVideoElement): void {
  if (!video.paused && isWebKit()) pausedAt.set(video, performance.now());
  video.pause();
}

export const undoesOurPause = (video: HTMLVideoElement, play: Event): boolean =>
  play.timeStamp < (pausedAt.get(video) ?? -Infinity) + UNDO_WINDOW;
