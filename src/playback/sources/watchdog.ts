import { PATIENCE } from '../network/fetch-bytes.js';
import { hasData } from '../quirks/webkit-stall.js';
import { Alarm, listen } from '../../common/scope.js';

/** Seconds that a server may send nothing while the browser says that it is offline. The video may be on this machine. */
const OFFLINE_PATIENCE = 3;

function needsData(video: HTMLVideoElement): boolean {
  if (video.seeking) return true;
  if (!video.paused) return !hasData(video);
  return video.readyState < video.HAVE_CURRENT_DATA && video.networkState === video.NETWORK_LOADING;
}

/** Reports when a video has needed data and got none for too long. */
export function watchForSilence(video: HTMLVideoElement, onSilence: () => void, signal: AbortSignal): void {
  const alarm = new Alarm(signal);
  const startWaiting = (): void => alarm.set(navigator.onLine ? PATIENCE : OFFLINE_PATIENCE, onTimeUp);
  const onTimeUp = (): void => {
    // Chromium does not begin to load in a tab that has never been shown.
    if (document.hidden && video.paused) startWaiting();
    else onSilence();
  };
  const onActivity = (): void => (needsData(video) ? startWaiting() : alarm.clear());

  startWaiting();
  listen(video, 'progress suspend loadeddata canplay seeking seeked waiting playing pause', onActivity, signal);
}
