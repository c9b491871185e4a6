import { sleep, type Clock } from '../../common/clock.js';
import { reach } from '../ranges.js';
import type { VideoElement } from '../video.js';

/** Seconds between looks at a download. */
const POLL = 1;

export const canSeek = (video: VideoElement, time: number): boolean => time === 0 || reach(video.seekable, time) > time;

/** Without Range support a video is seekable only as far as it has come, if at all. Resolves to whether it got there. */
export async function downloadTo(
  video: VideoElement,
  time: number,
  clock: Clock,
  signal: AbortSignal,
): Promise<boolean> {
  video.preload = 'auto';
  for (;;) {
    await sleep(clock, POLL, signal);
    if (canSeek(video, time)) return true;
    const isStillToCome = video.networkState === video.NETWORK_LOADING && reach(video.buffered, time) === time;
    if (!isStillToCome) return false;
  }
}
