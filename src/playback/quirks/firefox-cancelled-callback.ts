// Seen in Firefox 153, every time that a page changed the source on `canplay`: once a frame callback is cancelled from
// within the run of those callbacks, the page is never rendered again.
import { isFirefox } from './engines.js';

/** Use this in place of `cancelVideoFrameCallback`. The callback may still come once. */
export function cancelFrameCallback(video: HTMLVideoElement, handle: number): void {
  const cancel = (): void => video.cancelVideoFrameCallback(handle);
  if (isFirefox()) setTimeout(cancel);
  else cancel();
}
