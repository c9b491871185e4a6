import { reach } from '../ranges.js';
import { Alarm, listen, until } from '../scope.js';

/** More than browsers and containers round a time by, and less than any frame. */
export const HAIR = 0.001;
/** A frame at 24 fps, and a hair. */
export const STEP = 0.043;
/** A frame that lasts longer than this into kept time is a kept picture, though it began in the cut. */
export const LONGEST_FRAME = 0.1;
/** Seconds to wait for the browser to name the frame that a seek has put up. */
const FRAME_WAIT = 0.2;
const NUDGES = 3;

/** Whether a frame that is taken from a video comes with its time. Firefox gives only the whole seconds of the clock. */
export const namesFrames = (video: HTMLVideoElement): boolean => !('mozPaintedFrames' in video);

const lastSeeks = new WeakMap<HTMLVideoElement, number>();

function seekVideo(video: HTMLVideoElement, time: number): void {
  lastSeeks.set(video, time);
  video.currentTime = time;
}

/** Firefox and WebKit give the first frame after a seek the time that was asked for, though it may have begun earlier. */
const earliestStart = (video: HTMLVideoElement, time: number): number =>
  Math.abs(time - lastSeeks.get(video)!) < HAIR / 5 ? Math.max(time - STEP, 0) : time;

/**
 * Hands over the picture that the video has now, with its time. The video may move on at any instant, but a `VideoFrame`
 * holds the two together. There is none for a cross-origin video, which a canvas can still show.
 */
export function withFrame(video: HTMLVideoElement, use: (picture: CanvasImageSource, time?: number) => void): void {
  let frame: VideoFrame | undefined;
  try {
    if (namesFrames(video)) frame = new VideoFrame(video);
  } catch {
    // The video stands in for it.
  }
  use(frame ?? video, frame && earliestStart(video, frame.timestamp / 1e6));
  frame?.close();
}

/** Calls back with the time of each frame that the video presents. */
export function watchFrames(video: HTMLVideoElement, onFrame: (time: number) => void, signal: AbortSignal): void {
  if (!video.requestVideoFrameCallback) return;
  const report: VideoFrameRequestCallback = (_, { mediaTime }) => {
    handle = video.requestVideoFrameCallback(report);
    onFrame(earliestStart(video, mediaTime));
  };
  let handle = video.requestVideoFrameCallback(report);
  listen(signal, 'abort', () => video.cancelVideoFrameCallback(handle));
}

export const canSeek = (video: HTMLVideoElement, time: number): boolean => !time || reach(video.seekable, time) > time;

/** Without Range support a video is seekable only as far as it has come, if at all. Resolves to whether it got there. */
export const downloadTo = (video: HTMLVideoElement, time: number, signal: AbortSignal): Promise<boolean> =>
  until(signal, (done, scope) => {
    const alarm = new Alarm(scope);
    const check = (): void => {
      if (canSeek(video, time)) done(true);
      else if (video.networkState === video.NETWORK_LOADING && reach(video.buffered, time) === time)
        alarm.set(1, check);
      else done(false);
    };
    video.preload = 'auto';
    alarm.set(1, check);
  });

/**
 * Seeks to `target` and waits until the frame that is up does not belong to the cut that ends at `from`.
 * Resolves to whether the video got there: some browsers answer a seek that they cannot make by starting again.
 */
export const land = (video: HTMLVideoElement, target: number, from: number, signal: AbortSignal): Promise<boolean> =>
  until(signal, (done, scope) => {
    const alarm = new Alarm(scope);
    let frame = NaN;
    let nudges = 0;

    const settle = (overdue?: boolean): void => {
      const now = video.currentTime;
      if (video.seeking) return;
      if (now < target - 1) return done(false);
      // A callback for a frame from before the seek may come after it.
      if (frame >= 0) withFrame(video, (_, time = frame) => (frame = time));
      const known = Math.abs(frame - now) < LONGEST_FRAME * Math.max(video.playbackRate, 1);
      if (known ? frame >= from - HAIR : !video.videoWidth && now >= from) return done(true);
      if (!overdue && !(known && video.paused)) return alarm.set(document.hidden ? 0 : FRAME_WAIT, () => settle(true));
      if (!from || now >= from + (known ? LONGEST_FRAME : STEP - HAIR) || nudges++ === NUDGES) return done(true);
      // The timecode falls between frames, or the seek fell short: go on to the next frame.
      const next = known && frame + STEP > Math.max(now, from) + HAIR ? frame : Math.max(now, from);
      frame = NaN;
      alarm.clear();
      seekVideo(video, next + STEP);
    };

    listen(video, 'seeked', () => settle(), scope);
    watchFrames(
      video,
      (time) => {
        frame = time;
        settle();
      },
      scope,
    );
    seekVideo(video, target);
  });
