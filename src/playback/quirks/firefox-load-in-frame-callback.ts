// Seen in Firefox 153, every time that a page changed the source on `canplay`: once a video is loaded anew from within
// its own frame callback, the page is never rendered again.
import { sleep } from '../../common/scope.js';
import { isFirefox } from './engines.js';

/** Await this before telling the page of a landing, which a frame callback reports. */
export async function leaveFrameCallback(signal: AbortSignal): Promise<void> {
  if (isFirefox()) await sleep(0, signal);
}
