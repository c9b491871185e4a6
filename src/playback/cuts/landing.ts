import { fellBackToKeyframe } from '../quirks/gstreamer-seek-past-picture.js';
import { Alarm, listen, until } from '../../common/scope.js';
import {
  agreesWithClock,
  FRAME_STEP,
  LONGEST_CUT_FRAME,
  seekVideo,
  TIME_EPSILON,
  watchFrames,
  withFrame,
} from './frames.js';

/** Seconds to wait for the browser to name the frame that a seek has put up. */
const FRAME_WAIT = 0.2;
/** How often a landing may go on to the next frame. */
const MAX_STEPS = 3;
/** A video that is this many seconds short of its target has not made the seek. */
const MISSED_BY = 1;

/**
 * Seeks to `target` and waits until the frame that is up does not belong to the cut that ends at `cutEnd`, if any.
 * Resolves to whether the video got there: some browsers answer a seek that they cannot make by starting again.
 */
export const land = (
  video: HTMLVideoElement,
  target: number,
  cutEnd: number | undefined,
  signal: AbortSignal,
): Promise<boolean> =>
  until(signal, (done, scope) => {
    const alarm = new Alarm(scope);
    /** The last frame that the browser has reported since the seek. */
    let reported: number | undefined;
    let steps = 0;
    let isWaiting = false;
    const keptFrom = cutEnd ?? 0;

    /** When the frame that is up began, if that is known. */
    const frameThatIsUp = (): number | undefined => {
      if (reported === undefined) return undefined;
      // A callback for a frame from before the seek may come after it.
      let held: number | undefined;
      withFrame(video, (_, time) => (held = time));
      return [held, reported].find((time) => time !== undefined && agreesWithClock(video, time));
    };

    const nextFrameAfter = (frame: number | undefined): number => {
      const here = Math.max(video.currentTime, keptFrom);
      const goesForward = frame !== undefined && frame + FRAME_STEP > here + TIME_EPSILON;
      return (goesForward ? frame : here) + FRAME_STEP;
    };

    /** The timecode falls between frames, or the seek fell short. */
    const stepTo = (time: number): void => {
      steps++;
      reported = undefined;
      isWaiting = false;
      alarm.clear();
      seekVideo(video, time);
    };

    const check = (waitedLongEnough = false): void => {
      const now = video.currentTime;
      if (video.seeking) return;
      if (now < target - MISSED_BY && !fellBackToKeyframe(video, target)) return done(false);
      const frame = frameThatIsUp();
      const isKept = frame === undefined ? !video.videoWidth && now >= keptFrom : frame >= keptFrom - TIME_EPSILON;
      if (isKept) return done(true);

      // A video that plays brings the next frame by itself, and an unknown frame may yet be reported.
      const staysUp = frame !== undefined && video.paused;
      if (!staysUp && !waitedLongEnough) {
        // The limit is set once, or each further frame would put it off.
        if (!isWaiting) alarm.set(document.hidden ? 0 : FRAME_WAIT, () => ((isWaiting = false), check(true)));
        isWaiting = true;
        return;
      }

      // Without a report, one step has to do. With one, the frame is cut unless it outlasts the cut by far enough.
      const clearOfTheCut = keptFrom + (reported === undefined ? FRAME_STEP - TIME_EPSILON : LONGEST_CUT_FRAME);
      if (cutEnd === undefined || now >= clearOfTheCut || steps === MAX_STEPS) done(true);
      else if (reported !== undefined && frame === undefined) stepTo(clearOfTheCut + TIME_EPSILON);
      else stepTo(nextFrameAfter(frame));
    };

    const onFrame = (time: number): void => {
      reported = time;
      check();
    };
    listen(video, 'seeked', () => check(), scope);
    watchFrames(video, onFrame, scope);
    seekVideo(video, target);
  });
