import { Alarm, listen } from '../scope.js';
import { hasData } from '../quirks/webkit-stall.js';

/** Seconds that a server may send nothing. */
export const PATIENCE = 15;
/** The same while the browser says that it is offline, when the video may yet be on this machine. */
const OFFLINE_PATIENCE = 3;

/** Reports when a video has needed data and got none for too long, and again when data flows. */
export function watchForSilence(video: HTMLVideoElement, report: (silent: boolean) => void, signal: AbortSignal): void {
  const alarm = new Alarm(signal);
  const arm = (): void =>
    // Chromium does not begin to load in a tab that has never been shown.
    alarm.set(navigator.onLine ? PATIENCE : OFFLINE_PATIENCE, () =>
      document.hidden && video.paused ? arm() : report(true),
    );

  arm();
  listen(
    video,
    'progress suspend loadeddata canplay seeking seeked waiting playing pause',
    ({ type }) => {
      const { seeking, paused, readyState, networkState } = video;
      const needy = seeking || (paused ? readyState < 2 && networkState === video.NETWORK_LOADING : !hasData(video));
      if (needy) arm();
      else alarm.clear();
      if (!needy || type === 'progress') report(false);
    },
    signal,
  );
}
