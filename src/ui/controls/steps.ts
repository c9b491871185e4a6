import { clamp } from '../../format/timeline/timeline.js';

export const SPEEDS = [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2];

/** The seconds that the skip buttons, J and L, and a double tap go back or forward. The buttons' icons show it. */
export const SKIP = 10;

/** The seconds that Page Up and Page Down go on the seek bar: a minute, or less in a short lecture. */
export const pageStep = (duration = Infinity): number => clamp(duration / 10, SKIP, 60);
