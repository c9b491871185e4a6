// Seen in WebKitGTK 2.50 on a busy machine, in about one try of three: a paused video never ends a seek, though it has
// the data. In a stream that has just been attached, another seek frees it. In a file that had ended, only playing does.
import { seekVideo } from '../cuts/frames.js';
import { reach } from '../ranges.js';
import { Alarm, ignore, listen } from '../../common/scope.js';
import { isGStreamer } from './engines.js';
import { pauseVideo } from './webkit-pause.js';

/** Seconds that a seek to buffered data may take. */
const PATIENCE = 2;
/** Seconds by which the second seek differs, which is less than any frame. */
const NUDGE = 0.0005;
const MAX_TRIES = 3;

export function mendLostSeeks(video: HTMLVideoElement, signal: AbortSignal): void {
  if (!isGStreamer()) return;
  const alarm = new Alarm(signal);
  let hadEnded = false;
  let tries = 0;

  const free = (): void => {
    const { seeking, paused, buffered, currentTime } = video;
    if (!seeking || !paused || tries === MAX_TRIES) return;
    alarm.set(PATIENCE, free);
    if (reach(buffered, currentTime) <= currentTime) return;
    tries++;
    if (!hadEnded) return seekVideo(video, currentTime + NUDGE);
    video.play().catch(ignore);
    pauseVideo(video);
  };
  const onSeeked = (): void => {
    alarm.clear();
    hadEnded = false;
    tries = 0;
  };
  listen(video, 'ended', () => (hadEnded = true), signal);
  listen(video, 'seeking', () => alarm.set(PATIENCE, free), signal);
  listen(video, 'seeked', onSeeked, signal);
}
