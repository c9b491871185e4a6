// Seen in WebKitGTK 2.50 on a busy machine, after a seek or a change of speed: the video says that it waits for data
// while it plays, waits for data that it has, or stands still without a word.
import { reach } from '../ranges.js';
import { Alarm, ignore, listen } from '../../common/scope.js';
import { isWebKit } from './engines.js';

/** Seconds that a video may wait, with at least as much buffered, before it is taken to be stuck. */
const STUCK_AFTER = 2;
/** Seconds of buffer with which a video can go on. */
const ENOUGH_BUFFER = 0.5;

/** Videos whose clock runs although their `readyState` says that it cannot. */
const advancing = new WeakSet<HTMLVideoElement>();

/** Whether the next `seconds` are buffered, or all that is left. */
const hasBuffer = ({ buffered, currentTime, duration }: HTMLVideoElement, seconds: number): boolean =>
  reach(buffered, currentTime) >= Math.min(currentTime + seconds, duration);

/** Whether a video has what it needs to play on. Use this in place of `readyState`. */
export const hasData = (video: HTMLVideoElement): boolean =>
  video.readyState >= video.HAVE_FUTURE_DATA || advancing.has(video);

/** The same for a video that stands still, and so has no running clock to prove `readyState` wrong. */
export function couldPlay(video: HTMLVideoElement): boolean {
  if (hasData(video)) return true;
  return isWebKit() && !video.seeking && video.readyState >= video.HAVE_CURRENT_DATA && hasBuffer(video, ENOUGH_BUFFER);
}

export function mendWebKitStalls(video: HTMLVideoElement, signal: AbortSignal): void {
  if (!isWebKit()) return;
  trustTheClock(video, signal);
  restartWhenStuck(video, signal);
}

function trustTheClock(video: HTMLVideoElement, signal: AbortSignal): void {
  let lastTime: number | undefined;
  const forget = (): void => {
    lastTime = undefined;
    advancing.delete(video);
  };
  const check = (): void => {
    const moved = lastTime !== undefined && video.currentTime > lastTime && !video.paused;
    lastTime = video.seeking ? undefined : video.currentTime;
    if (!moved || hasData(video)) return;
    advancing.add(video);
    video.dispatchEvent(new Event('playing'));
  };
  listen(video, 'waiting seeking', forget, signal);
  listen(signal, 'abort', forget);
  listen(video, 'timeupdate', check, signal);
}

/** A pause and a play free it, which a seek does not. */
function restartWhenStuck(video: HTMLVideoElement, signal: AbortSignal): void {
  const alarm = new Alarm(signal);
  let lastTime: number | undefined;
  let triedAt: number | undefined;
  const restart = (): void => {
    const { currentTime, seeking, paused, ended } = video;
    const moves = hasData(video) && currentTime !== lastTime;
    if (seeking || paused || ended || moves || !hasBuffer(video, STUCK_AFTER)) return;
    // Only once in a place, since each try starts the watchdog's wait anew.
    if (currentTime === triedAt) return;
    triedAt = currentTime;
    video.pause();
    video.play().catch(ignore);
  };
  const watch = (): void => {
    lastTime = video.currentTime;
    if (!video.paused) alarm.set(STUCK_AFTER, restart);
  };
  listen(video, 'waiting playing timeupdate', watch, signal);
}
