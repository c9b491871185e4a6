import { isRange, joinRanges, shareOf, type Range } from '../../common/ranges.js';
import type { Progress } from './suspend-data.js';

/** Seconds that may be missing when all must be watched: playback's first and last instants are not reported. */
const SLACK = 0.5;
/** Seconds below which an unwatched part is not worth going to. */
const SHORT_GAP = 1;

export function withPlayed({ duration, ranges }: Progress, played: Range[]): Progress {
  const within = played.map(([start, end]) => [start, Math.min(end, duration)]).filter(isRange);
  return { duration, ranges: joinRanges([...ranges, ...within]) };
}

export const isEnough = ({ duration, ranges }: Progress, completeAt: number): boolean =>
  shareOf(ranges, duration) >= Math.min(completeAt, 1 - SLACK / duration);

/** Where the first unwatched part begins. */
export function firstGap({ duration, ranges }: Progress): number | undefined {
  const starts = [0, ...ranges.map(([, end]) => end)];
  return starts.find((start, index) => (ranges[index]?.[0] ?? duration) - start >= SHORT_GAP);
}
