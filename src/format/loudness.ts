// A recording's loudness is one byte for each step of the source clock: its peak, evenly in decibels.

export const LEVELS_PER_SECOND = 100;
/** Decibels from level 0 to level 255, which is full scale. */
const RANGE = 60;
export const LEVELS_PER_DECIBEL = 255 / RANGE;

/** The level of a peak, of which 1 is full scale. */
export const levelOf = (peak: number): number =>
  Math.max(0, Math.min(255, Math.round((20 * Math.log10(peak) + RANGE) * LEVELS_PER_DECIBEL)));
