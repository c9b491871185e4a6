import type { Size } from '../size.js';

/** One size of a stream's picture. The largest has no limit, since it is as good as the MP4. */
export interface Step extends Size {
  maxKilobits?: number;
}

/** Kilobits a second at most, by the picture's shorter side. The first is what a slow link can start with at once. */
const LIMITS = new Map([
  [240, 220],
  [360, 550],
  [480, 1000],
  [720, 2200],
  [1080, 4500],
]);
/** A slide's words cannot be read in a smaller picture. */
const SMALLEST_SCREEN = 360;
/** A step that is larger than this share of the source saves too little. */
const MAX_SHARE = 0.8;

/** The sizes in which a picture is streamed, from the smallest up to its own. */
export function ladderFor({ width, height }: Size, isScreenCapture: boolean): Step[] {
  const side = Math.min(width, height);
  const smaller = [...LIMITS]
    .filter(([lines]) => lines <= side * MAX_SHARE && (!isScreenCapture || lines >= SMALLEST_SCREEN))
    .map(([lines, maxKilobits]): Step => {
      const scaled = (length: number): number => Math.round((length * lines) / side / 2) * 2;
      return { width: scaled(width), height: scaled(height), maxKilobits };
    });
  return [...smaller, { width, height }];
}
