// Finding out which frame a video has.
import { framesHaveTimes } from '../quirks/firefox-frame-times.js';
import { noteSeek, onVideoClock } from '../quirks/webkit-late-frame-times.js';
import { listen } from '../../common/scope.js';

/** Seconds: more than browsers and containers round a time by, and less than any frame. */
export const TIME_EPSILON = 0.001;
/** Seconds that lead from any frame into the next, at 24 fps or more. */
export const FRAME_STEP = 0.043;
/** A frame that lasts longer than this into kept time is a kept picture, though it began in the cut. */
export const LONGEST_CUT_FRAME = 0.1;

/** Safari gives frames the time 0, so no time is used that the video's clock does not bear out. */
export const agreesWithClock = (video: HTMLVideoElement, time: number): boolean =>
  Math.abs(time - video.currentTime) < LONGEST_CUT_FRAME * Math.max(video.playbackRate, 1);

const lastSeeks = new WeakMap<HTMLVideoElement, number>();

/** Use this in place of setting `currentTime`. */
export function seekVideo(video: HTMLVideoElement, time: number): void {
  noteSeek(video, time);
  lastSeeks.set(video, time);
  video.currentTime = time;
}

/** Firefox and WebKit give the first frame after a seek the time that was asked for, though it may have begun earlier. */
function earliestStart(video: HTMLVideoElement, reported: number): number {
  const sought = lastSeeks.get(video);
  const echoesTheSeek = sought !== undefined && Math.abs(reported - sought) < TIME_EPSILON / 5;
  return echoesTheSeek ? Math.max(reported - FRAME_STEP, 0) : reported;
}

/**
 * Hands over the picture that the video has now, with its time. The video may move on at any instant, but a `VideoFrame`
 * holds the two together. There is none for a cross-origin video, which a canvas can still show.
 */
export function withFrame(video: HTMLVideoElement, use: (picture: CanvasImageSource, time?: number) => void): void {
  let frame: VideoFrame | undefined;
  try {
    if (framesHaveTimes()) frame = new VideoFrame(video);
  } catch {
    // The video stands in for it.
  }
  use(frame ?? video, frame && earliestStart(video, onVideoClock(video, 'frame', frame.timestamp / 1e6)));
  frame?.close();
}

/** Calls back with the time of each frame that the video presents. */
export function watchFrames(video: HTMLVideoElement, onFrame: (time: number) => void, signal: AbortSignal): void {
  if (!video.requestVideoFrameCallback) return;
  const report: VideoFrameRequestCallback = (_, { mediaTime }) => {
    handle = video.requestVideoFrameCallback(report);
    onFrame(earliestStart(video, onVideoClock(video, 'callback', mediaTime)));
  };
  let handle = video.requestVideoFrameCallback(report);
  listen(signal, 'abort', () => video.cancelVideoFrameCallback(handle));
}
