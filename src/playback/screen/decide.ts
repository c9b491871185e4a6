// The follower's decisions, as functions of plain values. Positions are on the edited clock.
import { clamp, type EditedTime } from '../../format/timeline/timeline.js';
import { TIME_EPSILON } from '../cuts/frame-times.js';
import type { Engine } from '../engines/engine.js';

// All of these are seconds of real time.
/** A drift under this is left alone. */
const IN_STEP = 0.008;
/** The time over which a drift is made up by a change of speed. */
const CATCH_UP = 0.25;
/** A drift over this is a jump, and is sought away. */
const FAR = 0.5;
/** The same while the camera is on its way to a position, when a seek of ours delays nothing. */
const NEAR = 0.1;
/** Where the speed is left alone: the drift that is accepted, and how far ahead of the camera we seek to wait for it. */
const MAX_DRIFT = 0.08;
const SEEK_LEAD = 0.4;
/** We seek no nearer the end than this, since a video that ends just after a seek may not show its last frames. */
const END_MARGIN = 0.25;

/** The share by which the speed may differ from the camera's, and the steps in which it does. */
const MAX_CORRECTION = 0.5;
const CORRECTION_STEP = 0.02;
/** Browsers refuse other speeds. */
const RATES = { least: 1 / 16, most: 16 };

export type FollowerPhase =
  /** It was sent to a position, and has not played since. */
  | { name: 'resting'; at: EditedTime }
  /** It was sent ahead of the camera on purpose, so that the camera need not wait for the seek. */
  | { name: 'leading' }
  | { name: 'following' };

/** The follower and the camera at one instant. */
export interface FollowerSituation {
  engine: Engine;
  phase: FollowerPhase;
  /** Where the camera is or is going, as far as the capture reaches. */
  wanted: EditedTime;
  /** A capture may be shorter than the camera's video, and its last frame then stays. */
  end: EditedTime;
  camera: { paused: boolean; arriving: boolean; advancing: boolean; rate: number };
  /** Where the capture is or is going, and whether that is in the segment of `wanted`. */
  destination: EditedTime;
  inSameSegment: boolean;
  /** Seconds of real time by which its clock is ahead of the camera's. */
  lead: number;
  settled: boolean;
  awaitsDownload: boolean;
  hasData: boolean;
  paused: boolean;
}

export interface FollowerStep {
  holdCamera: boolean;
  /** `in-step` plays too, and ends a lead. */
  video?: 'play' | 'in-step' | 'pause';
  rate?: number;
  seekAhead?: EditedTime;
}

const restsAt = (phase: FollowerPhase, time: EditedTime): boolean => phase.name === 'resting' && phase.at === time;

/** Whether the capture must be sent to where the camera is. */
export function isOutOfPlace({ phase, wanted, end, camera, destination, inSameSegment }: FollowerSituation): boolean {
  if (restsAt(phase, wanted)) return false;
  const apart = Math.abs(destination - wanted);
  if (camera.paused || wanted === end) return apart > TIME_EPSILON;
  if (camera.arriving) return apart > NEAR * camera.rate || !inSameSegment;
  return apart > (FAR + (phase.name === 'leading' ? SEEK_LEAD : 0)) * camera.rate;
}

export function nextFollowerStep(now: FollowerSituation): FollowerStep {
  const { phase, camera } = now;
  const isOver = restsAt(phase, now.end);
  const isReady = isOver || (now.settled && now.hasData);
  const hasTime = phase.name === 'leading' && now.destination > now.wanted;
  const holdCamera = !isReady && !hasTime;

  if (camera.paused || isOver || now.awaitsDownload) return { holdCamera, video: 'pause' };
  if (isReady) return camera.advancing ? { holdCamera, ...keepInStep(now) } : { holdCamera, video: 'pause' };
  // Only a video that is played is sure to fetch what it lacks, and to say when it has it.
  return { holdCamera, video: now.settled ? 'play' : undefined };
}

function keepInStep({ engine, camera, lead, wanted, end, paused }: FollowerSituation): Partial<FollowerStep> {
  const allowed = (rate: number): number => clamp(rate, RATES.least, RATES.most);
  if (engine.changesRateSmoothly) {
    const correction = Math.abs(lead) < IN_STEP ? 0 : clamp(lead / CATCH_UP, -MAX_CORRECTION, MAX_CORRECTION);
    const inSteps = Math.round(correction / CORRECTION_STEP) * CORRECTION_STEP;
    return { video: 'in-step', rate: allowed(camera.rate * (1 - inSteps)) };
  }

  const rate = allowed(camera.rate);
  const ahead = (wanted + SEEK_LEAD * camera.rate) as EditedTime;
  if (lead < -MAX_DRIFT && !paused && ahead < end - END_MARGIN * camera.rate) return { rate, seekAhead: ahead };
  return { rate, video: lead > MAX_DRIFT ? 'pause' : 'in-step' };
}
