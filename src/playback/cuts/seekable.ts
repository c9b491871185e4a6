import { reach } from '../ranges.js';
import { Alarm, until } from '../../common/scope.js';

/** Seconds between looks at a download. */
const POLL = 1;

export const canSeek = (video: HTMLVideoElement, time: number): boolean =>
  time === 0 || reach(video.seekable, time) > time;

/** Without Range support a video is seekable only as far as it has come, if at all. Resolves to whether it got there. */
export const downloadTo = (video: HTMLVideoElement, time: number, signal: AbortSignal): Promise<boolean> =>
  until(signal, (done, scope) => {
    const alarm = new Alarm(scope);
    const check = (): void => {
      const stillToCome = video.networkState === video.NETWORK_LOADING && reach(video.buffered, time) === time;
      if (canSeek(video, time)) done(true);
      else if (stillToCome) alarm.set(POLL, check);
      else done(false);
    };
    video.preload = 'auto';
    alarm.set(POLL, check);
  });
