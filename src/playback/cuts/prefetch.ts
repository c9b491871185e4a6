import { listen } from '../../common/scope.js';
import type { Segment, SourceTime } from '../../format/timeline/timeline.js';
import { reach } from '../ranges.js';
import type { SourceRequest } from '../sources/source.js';
import { release } from '../sources/video-element.js';

/** Seconds before a cut from which its far side is fetched. */
const HORIZON = 20;
/** Seconds of the far side that make it ready. */
const ENOUGH = 3;
/** Seconds until its metadata from which a file costs too much to open twice. */
const SLOW_OPENING = 5;
/** Seconds of length from which its index does, however quickly it opened: it may have come from a cache. */
const LONG_FILE = 900;

/**
 * Fetches the far side of the next cut with a second video that is never shown. Some engines share what one element has
 * downloaded with every other that has the same address, so the seek over the cut finds its data waiting.
 *
 * The second video reads the file's index again. Where that is large or slow, it would take the
 * link from the first video and still come too late, so the cut is left to be a plain seek.
 */
export function prefetchFarSides({ video, timeline, platform, signal }: SourceRequest): void {
  const { engine, clock, display } = platform;
  if (!engine.sharesDownloads || timeline.segments.length < 2) return;
  const hidden = display.createElement('video');
  let fetched: Segment | undefined;

  const check = (): void => {
    const now = video.currentTime as SourceTime;
    const near = timeline.segmentFrom(now);
    const far = near && timeline.segmentFrom(near.to);
    if (video.seeking || video.paused || (fetched && fetched === far)) return;
    if (fetched) release(hidden);
    fetched = undefined;
    if (!far || far.from >= video.duration || near.to - now > HORIZON * video.playbackRate) return;
    // Only once all that is still to play has come, so that nothing is taken from it.
    const spare = reach(video.buffered, now) >= near.to || video.networkState === video.NETWORK_IDLE;
    if (!spare || reach(video.buffered, far.from) > far.from + ENOUGH) return;
    fetched = far;
    Object.assign(hidden, { muted: true, preload: 'auto', crossOrigin: video.crossOrigin, src: video.currentSrc });
    hidden.currentTime = far.from;
  };

  const began = clock.now();
  const onOpened = (): void => {
    const isCheap = clock.now() - began < SLOW_OPENING && video.duration < LONG_FILE;
    if (isCheap) listen(video, 'timeupdate', check, signal);
  };
  if (video.readyState > video.HAVE_NOTHING) onOpened();
  else listen(video, 'loadedmetadata', onOpened, signal);
  listen(signal, 'abort', () => release(hidden));
}
