// Finds the long, straight edges of a picture that run more across than down, by a Hough transform.
import type { Grey } from '../picture/grey.js';

/** In pixels, `y = start + slope * x`. */
export interface Line {
  start: number;
  slope: number;
  /** 1 when the picture is lighter below the line, and -1 when it is darker. */
  sign: number;
  /** For each x, in how many columns to its left the line has an edge. */
  seen: Uint16Array;
}

interface EdgePoint {
  x: number;
  y: number;
  votes: number;
}

/** Steps in grey levels: the least that is an edge, and the most that counts, so that length matters more than contrast. */
const MIN_STEP = 5;
const FULL_STEP = 20;
const MAX_SLOPE = 0.4;
const SLOPES = 161;
/** In pixels. A lens bends a line a little. */
const MAX_DISTANCE = 1.6;
const LINES_OF_EACH_SIGN = 10;
const MIN_POINTS = 24;

function edgePointsOf({ width, height, pixels }: Grey, sign: number): EdgePoint[] {
  const stepAt = (at: number, stride: number): number =>
    (pixels[at + stride]! + pixels[at + 2 * stride]! - pixels[at - stride]! - pixels[at - 2 * stride]!) / 2;
  const points: EdgePoint[] = [];
  for (let y = 3; y < height - 3; y++) {
    for (let x = 2; x < width - 2; x++) {
      const at = y * width + x;
      const step = sign * stepAt(at, width);
      if (step < MIN_STEP || step < Math.abs(stepAt(at, 1))) continue;
      const [above, below] = [sign * stepAt(at - width, width), sign * stepAt(at + width, width)];
      if (step <= above || step < below) continue;
      const peak = (above - below) / (2 * (above + below - 2 * step));
      points.push({ x: x + 0.5, y: y + 0.5 + peak, votes: Math.min(step, FULL_STEP) });
    }
  }
  return points;
}

type Course = Pick<Line, 'start' | 'slope'>;

const pointsOn = ({ start, slope }: Course, points: EdgePoint[]): EdgePoint[] =>
  points.filter(({ x, y }) => Math.abs(start + slope * x - y) <= MAX_DISTANCE);

/** By least squares. */
function courseThrough(points: EdgePoint[]): Course {
  const mean = (value: (point: EdgePoint) => number): number =>
    points.reduce((sum, point) => sum + value(point), 0) / points.length;
  const [middleX, middleY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const slope = mean(({ x, y }) => (x - middleX) * (y - middleY)) / mean(({ x }) => (x - middleX) ** 2);
  return { start: middleY - slope * middleX, slope };
}

function* linesOfSign(picture: Grey, sign: number): Generator<Line> {
  const { width, height } = picture;
  const margin = Math.ceil(MAX_SLOPE * width);
  const starts = height + 2 * margin;
  const slopeAt = (index: number): number => MAX_SLOPE * ((2 * index) / (SLOPES - 1) - 1);
  const tally = new Float32Array(SLOPES * starts);
  const vote = (points: EdgePoint[], weight: number): void => {
    for (const { x, y, votes } of points) {
      for (let index = 0; index < SLOPES; index++)
        tally[index * starts + Math.round(y - slopeAt(index) * x) + margin]! += weight * votes;
    }
  };

  const all = edgePointsOf(picture, sign);
  const unused = new Set(all);
  vote(all, 1);
  for (let count = 0; count < LINES_OF_EACH_SIGN; count++) {
    let best = 0;
    for (let at = 0; at < tally.length; at++) if (tally[at]! > tally[best]!) best = at;
    const near = pointsOn({ start: (best % starts) - margin, slope: slopeAt(Math.floor(best / starts)) }, [...unused]);
    if (near.length < MIN_POINTS) return;
    const course = courseThrough(near);
    const points = pointsOn(course, all);
    const used = [...near, ...points].filter((point) => unused.delete(point));
    vote(used, -1);
    const columns = new Set(points.map(({ x }) => Math.floor(x)));
    const seen = new Uint16Array(width + 1);
    for (let x = 0; x < width; x++) seen[x + 1] = seen[x]! + Number(columns.has(x));
    yield { ...course, sign, seen };
  }
}

export const linesAcross = (picture: Grey): Line[] => [...linesOfSign(picture, 1), ...linesOfSign(picture, -1)];

/** The same with x and y exchanged. */
export function linesDown({ width, height, pixels }: Grey): Line[] {
  const turned = pixels.map((_, at) => pixels[(at % height) * width + Math.floor(at / height)]!);
  return linesAcross({ width: height, height: width, pixels: turned });
}

/** The share of a line, between two places along it, that has an edge. */
export function seenShare({ seen }: Line, from: number, to: number): number {
  const seenAt = (place: number): number => seen[Math.max(0, Math.min(seen.length - 1, Math.round(place)))]!;
  return (seenAt(to) - seenAt(from)) / (to - from);
}
