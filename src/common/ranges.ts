export type Range = [start: number, end: number];

/** Seconds between two ranges that still make them one: a new source may begin a frame later. */
const JOIN = 0.1;

/** Seconds by which two browsers, or two copies of a video, may differ on its length. More means another edit. */
const LENGTH_TOLERANCE = 0.5;

/** Whether ranges that were played at one duration still hold at the other. */
export const isSameLength = (one: number, other: number): boolean => Math.abs(one - other) <= LENGTH_TOLERANCE;

export const listRanges = (ranges: TimeRanges): Range[] =>
  Array.from({ length: ranges.length }, (_, index) => [ranges.start(index), ranges.end(index)]);

/** A new list that covers the same time, in order and with no overlap. */
export function joinRanges(ranges: readonly Range[]): Range[] {
  const joined: Range[] = [];
  for (const [start, end] of [...ranges].sort(([a], [b]) => a - b)) {
    const last = joined.at(-1);
    if (last && start <= last[1] + JOIN) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

/** The share of a duration that joined ranges cover, from 0 to 1. */
export const shareOf = (ranges: readonly Range[], duration: number): number =>
  Math.min(ranges.reduce((sum, [start, end]) => sum + end - start, 0) / duration, 1);

/** For what comes from a storage or a message. */
export const isRange = (value: unknown): value is Range =>
  Array.isArray(value) && value.every(Number.isFinite) && value[0] >= 0 && value[0] < value[1];
