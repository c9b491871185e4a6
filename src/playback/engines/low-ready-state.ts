// Seen in WebKitGTK 2.50 after most far seeks in a long MP4: `readyState` stays at HAVE_CURRENT_DATA while the video plays.
import { listen } from '../../common/scope.js';

type Clocked = Pick<HTMLVideoElement, 'currentTime' | 'paused' | 'seeking'>;

/** Where each watched video last stood still. */
const stoodAt = new WeakMap<Clocked, number>();

export function watchReadyState(video: HTMLVideoElement, signal: AbortSignal): void {
  listen(video, 'seeked waiting', () => stoodAt.set(video, video.currentTime), signal);
  listen(signal, 'abort', () => stoodAt.delete(video));
}

/** Whether a watched video's clock has run since it last stood still. */
export const playsDespiteReadyState = (video: Clocked): boolean =>
  !video.paused && !video.seeking && video.currentTime > (stoodAt.get(video) ?? Infinity);
