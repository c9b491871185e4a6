// Seen in Chromium 156 on a busy machine, in 4 of 6 runs at 2×: each time that the sound runs dry, more of it must be
// buffered before the video goes on. A source that loads along the edit has a gap just after each edge, so near one
// that much never comes. A seek sets the amount back.
import { reach } from '../ranges.js';
import { isFirefox, isWebKit } from './engines.js';

/** Seconds that a video may wait with all that it needs, and the seconds by which the seek then goes on. */
export const GAP_PATIENCE = 0.3;
export const GAP_NUDGE = 0.005;
/** Seconds before an edge from which more may be wanted than is left. */
const REACH_OF_THE_FAULT = 10;

export const mayWaitBeforeGap = (video: HTMLVideoElement, edge: number): boolean =>
  !isFirefox() && !isWebKit() && video.src.startsWith('blob:') && edge - video.currentTime < REACH_OF_THE_FAULT;

export const hasAllUpTo = (video: HTMLVideoElement, edge: number): boolean =>
  reach(video.buffered, video.currentTime) >= edge;
