// Seen in WebKitGTK 2.50, 4 times in 155: a pause that comes just after a play is undone when the slow start completes.
// Likewise a play that comes just after a pause is undone when the slow pause completes. And a stream that has run out
// once may play or pause by itself as a later seek completes.
import { isGStreamer, isWebKit } from './engines.js';

/** Milliseconds after a pause or a seek in which a `play` or `pause` event is that fault, and not a headset's button. */
const UNDO_WINDOW = 500;

const changedAt = new WeakMap<HTMLVideoElement, number>();

/** Use this in place of `video.pause()`. */
export function pauseVideo(video: HTMLVideoElement): void {
  if (isWebKit() && (!video.paused || video.ended)) changedAt.set(video, performance.now());
  video.pause();
}

/** Call this at each `seeked`. */
export function noteSeeked(video: HTMLVideoElement): void {
  if (isGStreamer()) changedAt.set(video, performance.now());
}

/** Whether a `play` or `pause` event is the engine's own doing. */
export const isEcho = (video: HTMLVideoElement, event: Event): boolean =>
  (isGStreamer() && video.seeking) || event.timeStamp < (changedAt.get(video) ?? -Infinity) + UNDO_WINDOW;
