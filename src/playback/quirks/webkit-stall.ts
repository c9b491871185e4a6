import { reach } from '../ranges.js';
import { Alarm, ignore, listen } from '../scope.js';

/** Seconds that a video may wait, with at least as much buffered, before it is taken to be stuck. */
const STUCK = 2;

const moving = new WeakSet<HTMLVideoElement>();

/** Whether a video has what it needs to play on. */
export const hasData = (video: HTMLVideoElement): boolean => video.readyState > 2 || moving.has(video);

/**
 * After a seek or a change of speed, WebKitGTK may say that it waits for data while it plays, or wait for data that it
 * has. This goes by the clock for the first, and pauses and plays to end the second, which a seek does not.
 */
export function watchMovement(video: HTMLVideoElement, signal: AbortSignal): void {
  let last = NaN;
  const forget = (): void => {
    last = NaN;
    moving.delete(video);
  };
  listen(video, 'waiting seeking', forget, signal);
  listen(signal, 'abort', forget);

  const alarm = new Alarm(signal);
  let tried: number | undefined;
  const unstick = (): void => {
    const { currentTime, seeking, paused, buffered } = video;
    if (seeking || paused || hasData(video) || reach(buffered, currentTime) <= currentTime + STUCK) return;
    // Once in a place: each try starts the watchdog's wait anew.
    if (currentTime === tried) return;
    tried = currentTime;
    video.pause();
    video.play().catch(ignore);
  };
  listen(video, 'waiting', () => alarm.set(STUCK, unstick), signal);
  listen(
    video,
    'timeupdate',
    () => {
      const moved = video.currentTime > last && !video.paused;
      last = video.seeking ? NaN : video.currentTime;
      if (!moved || hasData(video)) return;
      moving.add(video);
      video.dispatchEvent(new Event('playing'));
    },
    signal,
  );
}
