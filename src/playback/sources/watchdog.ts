import { Alarm } from '../../common/clock.js';
import { listen } from '../../common/scope.js';
import { PATIENCE } from '../network/policy.js';
import type { Platform } from '../platform.js';
import { needsData, type VideoElement } from '../video.js';

/**
 * Reports, again and again, for how many seconds a video has needed data and got none. Call the result for data that
 * the video does not tell of.
 */
export function watchForNoData(
  video: VideoElement,
  { clock, display }: Platform,
  onNoData: (seconds: number) => void,
  signal: AbortSignal,
): () => void {
  const alarm = new Alarm(clock, signal);
  const waitFrom = (seconds: number): void =>
    alarm.set(PATIENCE, () => {
      // Chromium does not begin to load in a tab that has never been shown.
      if (display.hidden && video.paused) return waitFrom(0);
      waitFrom(seconds + PATIENCE);
      onNoData(seconds + PATIENCE);
    });
  const onActivity = (): void => (needsData(video) ? waitFrom(0) : alarm.clear());

  waitFrom(0);
  listen(video, 'progress suspend loadeddata canplay seeking seeked waiting playing pause', onActivity, signal);
  return onActivity;
}
