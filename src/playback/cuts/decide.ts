// The cutter's decisions, as functions of plain values. Times are on the video element's clock, in seconds.
import type { Engine } from '../engines/engine.js';
import { agreesWithClock, FRAME_STEP, LONGEST_CUT_FRAME, TIME_EPSILON } from './frame-times.js';

/** Seconds before an edge at which the video leaves, since sound and picture stop a little after they are told. */
const LEAVE_LEAD = 0.02;
/** Picture-in-picture shows the video without our cover, so it needs more room. */
const UNCOVERED_LEAVE_LEAD = 0.05;
/** Seconds before leaving at which the sound is turned off: it goes to the sound card that far ahead of the clock. */
const MUTE_LEAD = 0.045;
/** Seconds before an edge from which frames reach the screen only through the cover. */
const COVER_LEAD = 0.35;
/** Seconds for which the cover stays after a landing: the screen may get a frame later than we hear of it. */
const COVER_LAG = 0.2;
/** Seconds between looks at the video when there are no frames to go by. */
const POLL = 0.04;
/** Seconds by which a stream's `duration` may fall short of its end, until its last fragment has come. */
const DURATION_LAG = 0.25;
/** Where the engine `waitsBeforeGap`: how near the edge that happens, and how long a wait may last before a seek ends it. */
const GAP_REACH = 10;
const GAP_PATIENCE = 0.3;

/** A move to a position goes through these in order, and passes over those that it does not need. */
export type PhaseName =
  /** The cover is on its way to the screen, and the video is still where it was. */
  | 'covering'
  /** The server has no Range support, and the download has not got to the position yet. */
  | 'downloading'
  /** The video seeks, and the frame that it puts up is checked. */
  | 'landing'
  /** The video is inside its segment, playing or not. */
  | 'settled';

/** A kept segment, `[from, to)`. An edge that is the file's own beginning or end has no cut beyond it. */
export interface Edges {
  from: number;
  to: number;
  followsACut: boolean;
  precedesACut: boolean;
}

/** The cutter and its video at one instant. */
export interface Situation extends Edges {
  engine: Engine;
  phase: PhaseName;
  /** Whether the position that was asked for is the very end of the edit. */
  isParkedAtEnd: boolean;
  /** The video's clock. */
  time: number;
  /** The same, or the frame that was just presented, which can be a little ahead of it. */
  playhead: number;
  /** Where the video was when it last settled. */
  landedAt?: number;
  /** The last frame that was presented, kept or not. */
  presentedFrame?: number;
  framesAreReported: boolean;
  /** The video's own, which may still be growing towards `fileEnd`. */
  duration: number;
  fileEnd: number;
  rate: number;
  paused: boolean;
  seeking: boolean;
  ended: boolean;
  hasData: boolean;
  hasPicture: boolean;
  usesMediaSource: boolean;
  covered: boolean;
  hidden: boolean;
  inPictureInPicture: boolean;
}

export type Action =
  /** Go over the cut, or end. */
  | 'leave'
  /** Decide again. */
  | 'look'
  /** Act as if a frame had been presented, going by the clock. */
  | 'assume-frame'
  /** Put the video's frame on the cover, if it is kept. */
  | 'repaint'
  /** Lift the cover, if the frame under it is kept. */
  | 'uncover'
  /** Seek a little way on, if the video still waits with all that it needs. */
  | 'nudge';

/** What to do now, and later unless an event brings another step first. Delays are seconds of real time. */
export interface Step {
  leave?: true;
  /** Put the cover up, with the present picture on it. */
  hold?: true;
  mute?: boolean;
  muteIn?: number;
  later?: { action: Action; delay: number };
}

export function nextStep(now: Situation): Step {
  if (now.phase !== 'settled') return soundWhileMoving(now);
  if (now.seeking) return {};
  const left = timeLeft(now);
  if (left + overrun(now) <= 0 || hasRunOut(now)) return { leave: true };
  if (now.paused) return whilePaused(now);
  // Frame callbacks stop in a hidden tab, but `timeupdate` goes on, and so do the timers of a page that is heard.
  if (isNearACut(now) && now.hasData) {
    return { hold: true, muteIn: left - MUTE_LEAD, later: { action: 'leave', delay: left + overrun(now) } };
  }
  return { mute: isNearACut(now) ? undefined : false, later: whilePlaying(now) };
}

/** The sound need not wait for the landing's frame, but the video may be in a cut until it has landed, or run into one. */
function soundWhileMoving(now: Situation): Step {
  const isInside = now.time >= now.from && now.time < now.to;
  const untilMute = timeLeft(now) - MUTE_LEAD;
  if (!isInside || untilMute <= 0) return { mute: true };
  if (now.seeking) return {};
  return { mute: false, muteIn: untilMute < Infinity ? untilMute : undefined };
}

/** Near a cut the cover stays, since a video that is played from there is over the edge before a cover could be drawn. */
function whilePaused(now: Situation): Step {
  if (isNearACut(now)) return { mute: false, hold: true, later: { action: 'repaint', delay: COVER_LAG } };
  const mayUncover = now.covered && mayShow(now, now.playhead);
  return { mute: false, later: mayUncover ? { action: 'uncover', delay: COVER_LAG } : undefined };
}

function whilePlaying(now: Situation): Step['later'] {
  if (!now.hasData) return mayWaitBeforeGap(now) ? { action: 'nudge', delay: GAP_PATIENCE } : undefined;
  if (!now.hasPicture) return { action: 'look', delay: POLL };
  return now.hidden || now.framesAreReported ? undefined : { action: 'assume-frame', delay: POLL };
}

/** A source that loads along the edit has a gap just after each edge. */
const mayWaitBeforeGap = ({ engine, usesMediaSource, precedesACut, to, time }: Situation): boolean =>
  !!engine.waitsBeforeGap && usesMediaSource && precedesACut && to - time < GAP_REACH;

/** Whether the video would have to leave within `COVER_LEAD`, if it played. */
export const isNearACut = ({ precedesACut, to, playhead, rate }: Situation): boolean =>
  precedesACut && to - LEAVE_LEAD - playhead < COVER_LEAD * rate;

/** Seconds of real time until the video must leave its segment. */
function timeLeft({ paused, precedesACut, inPictureInPicture, rate, to, playhead }: Situation): number {
  if (paused || !precedesACut) return Infinity;
  const lead = inPictureInPicture ? UNCOVERED_LEAVE_LEAD * rate : LEAVE_LEAD;
  return (to - lead - playhead) / rate;
}

/**
 * Seconds for which the video may play on after that, up to the edge itself, for the sake of its last kept frames.
 * The sound is off by then, and the cover lets through only frames whose own time is kept.
 */
function overrun({ engine, covered, hasPicture, inPictureInPicture, hasData, rate }: Situation): number {
  return covered && hasPicture && !inPictureInPicture && engine.hasFrameTimestamps && hasData ? LEAVE_LEAD / rate : 0;
}

/** Whether the video has run out of its segment or its file, other than by being put at the very end. */
const hasRunOut = ({ isParkedAtEnd, ended, precedesACut, playhead, to }: Situation): boolean =>
  !isParkedAtEnd && (ended || (precedesACut && playhead >= to));

/** Whether the frame that the video has is kept. A `frameTime` that the clock does not bear out lets no frame through. */
export function mayShow(now: Situation, frameTime?: number): boolean {
  const { from, to, time, paused, rate, presentedFrame } = now;
  const isBelieved = frameTime !== undefined && agreesWithClock(frameTime, now);
  // The frame can be a little ahead of the clock.
  const latestByClock = time + (paused ? 0 : LEAVE_LEAD * rate);
  // A pause can also stop the clock just short of a frame that is already up.
  const presentedNear = presentedFrame !== undefined && agreesWithClock(presentedFrame, now) ? presentedFrame : 0;
  const latestStart = isBelieved ? frameTime : Math.max(frameTime ?? 0, latestByClock, presentedNear);
  const earliestStart = isBelieved ? frameTime : (presentedFrame ?? frameTime);

  const beganInTheCut = now.followsACut && earliestStart !== undefined && earliestStart < from - TIME_EPSILON;
  const outlastsTheCut = time >= from + LONGEST_CUT_FRAME * (paused ? 1 : Math.max(rate, 1));
  // Nothing is cut beyond the file's end, which a stream's clock can pass when its sound is longer.
  const beginsInTime = latestStart < to - TIME_EPSILON || !now.precedesACut;
  return beginsInTime && (!beganInTheCut || outlastsTheCut);
}

/** What to do with the cover when a settled video has presented this frame. */
export function coverForFrame(now: Situation, frameTime: number): 'paint' | 'lift' | undefined {
  if (!mayShow(now, frameTime)) return undefined;
  const justLanded = now.landedAt !== undefined && frameTime < now.landedAt + COVER_LAG * now.rate;
  return justLanded || isNearACut(now) ? 'paint' : 'lift';
}

/** Where to seek for a time in the segment. */
export function seekTarget(now: Situation, time: number): number {
  const { engine, from, to, followsACut, hasPicture, duration, fileEnd, usesMediaSource } = now;
  // Where a frame that began in the cut cannot be told from the next, it is passed over unseen.
  const skipsAFrame = followsACut && hasPicture && !engine.hasFrameTimestamps;
  const wanted = Math.max(time, skipsAFrame ? from + FRAME_STEP : 0);
  if (wanted === 0) return 0;
  // A seek to the very start of a frame may be rounded into the one before.
  const target = Math.min(wanted + TIME_EPSILON, to - 2 * TIME_EPSILON);
  const furthest = duration - 2 * TIME_EPSILON;
  // A file's duration that is far from its end grows as the file is read, and the seek waits for that.
  const isAsFarAsItGoes = (usesMediaSource ? target : fileEnd) < furthest + DURATION_LAG;
  return isAsFarAsItGoes ? Math.min(target, furthest) : target;
}

/** Whether a seek must wait until the cover is on screen: its frame may have begun in a cut, or the next may be cut. */
export const needsCoverFirst = (now: Situation, target: number): boolean =>
  (now.followsACut && target < now.from + LONGEST_CUT_FRAME) || isNearACut({ ...now, playhead: target });

/** Browsers present no new frame for a seek to where the video is, so such a seek is not made. */
export function isAlreadyAt(now: Situation, target: number): boolean {
  const { time, presentedFrame: frame } = now;
  if (now.seeking || Math.abs(time - target) >= 2 * TIME_EPSILON) return false;
  // A video that has played up to a cut may have passed over its last kept frame, to a cut one.
  const isAtACut = now.precedesACut && target > now.to - FRAME_STEP;
  if (isAtACut && (time !== now.landedAt || time >= now.to - TIME_EPSILON)) return false;
  if (!now.followsACut) return true;
  return frame !== undefined && mayShow(now, frame) && Math.abs(frame - target) < LONGEST_CUT_FRAME;
}
