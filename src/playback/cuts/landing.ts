import { Alarm } from '../../common/clock.js';
import { listen, nested, until } from '../../common/scope.js';
import type { Platform } from '../platform.js';
import type { VideoElement } from '../video.js';
import { agreesWithClock, FRAME_STEP, LONGEST_CUT_FRAME, TIME_EPSILON } from './frame-times.js';
import type { FrameReader } from './frame-reader.js';

/** Seconds to wait for the browser to name the frame that a seek has put up. */
const FRAME_WAIT = 0.2;
/** How often a landing may go on to the next frame. */
const MAX_STEPS = 3;
/** A video that is this many seconds short of its target has not made the seek. */
const MISSED_BY = 1;

export interface Goal {
  target: number;
  /** Where the cut before the target ends, if there is one. */
  cutEnd?: number;
}

/** How things stand once a seek of a landing is done. */
export interface Arrival extends Goal {
  time: number;
  rate: number;
  paused: boolean;
  hasPicture: boolean;
  /** The last frame that the browser has reported since the seek, and the one that the video holds. */
  reportedFrame?: number;
  heldFrame?: number;
  /** Whether the wait for a frame is over. */
  timedOut: boolean;
  /** How many further seeks the landing has made. */
  steps: number;
}

/** A number is the time of a further seek: the timecode falls between frames, or the seek fell short. */
type Verdict = 'landed' | 'missed' | 'wait' | number;

export function judgeArrival(arrival: Arrival): Verdict {
  const { target, cutEnd, time, reportedFrame, heldFrame } = arrival;
  // A headset's play button takes a video that has just run out back to its beginning, so one miss proves nothing.
  if (time < target - MISSED_BY) return arrival.steps === 0 ? target : 'missed';
  const keptFrom = cutEnd ?? 0;
  const isReported = reportedFrame !== undefined;
  // The held frame comes first, since a callback for a frame from before the seek may come after it.
  const known = isReported ? [heldFrame, reportedFrame] : [];
  const frame = known.find((each) => each !== undefined && agreesWithClock(each, arrival));
  const isKept = frame === undefined ? !arrival.hasPicture && time >= keptFrom : frame >= keptFrom - TIME_EPSILON;
  if (isKept) return 'landed';

  // A video that plays brings the next frame by itself, and an unknown frame may yet be reported.
  const staysUp = frame !== undefined && arrival.paused;
  if (!staysUp && !arrival.timedOut) return 'wait';

  // Without a report, one step has to do. With one, the frame is cut unless it outlasts the cut by far enough.
  const clearOfTheCut = keptFrom + (isReported ? LONGEST_CUT_FRAME : FRAME_STEP - TIME_EPSILON);
  if (cutEnd === undefined || time >= clearOfTheCut || arrival.steps === MAX_STEPS) return 'landed';
  if (isReported && frame === undefined) return clearOfTheCut + TIME_EPSILON;
  const here = Math.max(time, keptFrom);
  const goesForward = frame !== undefined && frame + FRAME_STEP > here + TIME_EPSILON;
  return (goesForward ? frame : here) + FRAME_STEP;
}

interface Parts {
  video: VideoElement;
  frames: FrameReader;
  platform: Platform;
}

/**
 * Seeks to the target and waits until the frame that is up does not belong to the cut before it.
 * Resolves to whether the video got there: some browsers answer a seek that they cannot make by starting again.
 */
export async function land(parts: Parts, goal: Goal, signal: AbortSignal): Promise<boolean> {
  let verdict: Verdict = goal.target;
  for (let steps = 0; typeof verdict === 'number'; steps++) {
    verdict = await seekAndJudge(parts, verdict, { ...goal, steps }, signal);
  }
  return verdict === 'landed';
}

async function seekAndJudge(
  { video, frames, platform }: Parts,
  to: number,
  goal: Goal & { steps: number },
  parent: AbortSignal,
): Promise<Verdict> {
  parent.throwIfAborted();
  const scope = nested(parent);
  const { signal } = scope;
  const limit = new Alarm(platform.clock, signal);
  const seen: Pick<Arrival, 'reportedFrame' | 'timedOut'> = { timedOut: false };
  let wake: (() => void) | undefined;
  const note = (news: Partial<typeof seen>): void => {
    Object.assign(seen, news);
    wake?.();
  };
  // The limit runs from the end of the seek, and no frame puts it off.
  const onSeeked = (): void => {
    limit.set(platform.display.hidden ? 0 : FRAME_WAIT, () => note({ timedOut: true }));
    note({ timedOut: false });
  };

  try {
    listen(video, 'seeked', onSeeked, signal);
    frames.watch((reportedFrame) => note({ reportedFrame }), signal);
    frames.seek(to);
    for (;;) {
      await until(signal, (done) => (wake = done));
      if (video.seeking) continue;
      const { currentTime: time, playbackRate: rate, paused } = video;
      const hasPicture = video.videoWidth > 0;
      const verdict = judgeArrival({ ...goal, ...seen, time, rate, paused, hasPicture, heldFrame: frames.heldTime });
      if (verdict !== 'wait') return verdict;
    }
  } finally {
    scope.abort();
  }
}
