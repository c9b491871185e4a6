import { Alarm } from '../../common/clock.js';
import { listen } from '../../common/scope.js';
import { PATIENCE } from '../network/fetch-bytes.js';
import type { Platform } from '../platform.js';
import { hasData, type VideoElement } from '../video.js';

/** Seconds that a server may send nothing while the browser says that it is offline. The video may be on this machine. */
const OFFLINE_PATIENCE = 3;

function needsData(video: VideoElement): boolean {
  if (video.seeking) return true;
  if (!video.paused) return !hasData(video);
  return video.readyState < video.HAVE_CURRENT_DATA && video.networkState === video.NETWORK_LOADING;
}

/** Reports when a video has needed data and got none for too long. Call the result for data that the video does not tell of. */
export function watchForNoData(
  video: VideoElement,
  platform: Platform,
  onNoData: () => void,
  signal: AbortSignal,
): () => void {
  const { clock, network, display } = platform;
  const alarm = new Alarm(clock, signal);
  const startWaiting = (): void => alarm.set(network.online ? PATIENCE : OFFLINE_PATIENCE, onTimeUp);
  const onTimeUp = (): void => {
    // Chromium does not begin to load in a tab that has never been shown.
    if (display.hidden && video.paused) startWaiting();
    else onNoData();
  };
  const onActivity = (): void => (needsData(video) ? startWaiting() : alarm.clear());

  startWaiting();
  listen(video, 'progress suspend loadeddata canplay seeking seeked waiting playing pause', onActivity, signal);
  return onActivity;
}
