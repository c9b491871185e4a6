// Finds what may be a screen in a room: four straight edges around a place whose print changes.
import { CELL_PIXELS, Grid } from '../picture/cells.js';
import { median, type Grey, type Point, type Size } from '../picture/grey.js';
import { encloses, sizeOf, type Quad } from '../picture/quad.js';
import { resized } from '../picture/resample.js';
import { linesAcross, linesDown, seenShare, type Line } from './lines.js';
import { typicalOf } from './survey.js';

/** The share of each side that must be seen, and of all four. A person or a lectern may hide the rest. */
const MIN_SIDE_SEEN = 0.4;
const MIN_SEEN = 0.7;
/** As a share of the picture's. */
const MIN_WIDTH = 0.2;
/** Width over height, as seen. */
const SHAPES = { narrowest: 0.9, widest: 2.1 };

/** The mean difference from the typical picture, in grey levels and brightness apart, that makes a cell's print another. */
const OTHER_PRINT = 3;
/** What a cell costs an outline, against its share of changing print: one as bright as the screen, and one that is not. */
const COST_OF_CELL = 0.005;
const COST_OF_ROOM = 0.25;
/** The ratio of brightness from which a cell is not like the screen. */
const OTHER_BRIGHTNESS = 1.5;

interface Outline {
  quad: Quad;
  seen: number;
}

export function hasScreenShape(quad: Quad, picture: Size): boolean {
  const { width, height } = sizeOf(quad, picture);
  return width / height >= SHAPES.narrowest && width / height <= SHAPES.widest;
}

function crossing(across: Line, down: Line): Point {
  const x = (down.start + down.slope * across.start) / (1 - down.slope * across.slope);
  return { x, y: across.start + across.slope * x };
}

function outlineOf([top, right, bottom, left]: [Line, Line, Line, Line], size: Size): Outline | undefined {
  const [a, b, c, d] = [crossing(top, left), crossing(top, right), crossing(bottom, right), crossing(bottom, left)];
  if (Math.min(b.x - a.x, c.x - d.x) < MIN_WIDTH * size.width || Math.min(d.y - a.y, c.y - b.y) <= 0) return;
  const sides = [
    seenShare(top, a.x, b.x),
    seenShare(right, b.y, c.y),
    seenShare(bottom, d.x, c.x),
    seenShare(left, a.y, d.y),
  ];
  const seen = sides.reduce((sum, share) => sum + share) / sides.length;
  if (Math.min(...sides) < MIN_SIDE_SEEN || seen < MIN_SEEN) return;
  const quad = [a, b, c, d].map(({ x, y }) => ({ x: x / size.width, y: y / size.height })) as Quad;
  return hasScreenShape(quad, size) ? { quad, seen } : undefined;
}

/** Lighter than the room all around, or darker. The top may be either, since many slides have a dark band there. */
function* outlinesIn(picture: Grey): Generator<Outline> {
  const [across, down] = [linesAcross(picture), linesDown(picture)];
  for (const left of down) {
    const isOpposite = ({ sign }: Line): boolean => sign !== left.sign;
    for (const right of down.filter(isOpposite)) {
      for (const bottom of across.filter(isOpposite)) {
        yield* across.flatMap((top) => outlineOf([top, right, bottom, left], picture) ?? []);
      }
    }
  }
}

/** For each cell, the share of the frames in which it has other print than usual. */
function changesOf(frames: Grey[], typical: Grey, grid: Grid): Float32Array {
  const [usual, own] = [new Uint8Array(CELL_PIXELS), new Uint8Array(CELL_PIXELS)];
  return new Float32Array(grid.cells).map((_, cell) => {
    grid.read(typical.pixels, cell, usual);
    const differing = frames.filter(({ pixels }) => {
      const differences = Int16Array.from(grid.read(pixels, cell, own)).map((level, at) => level - usual[at]!);
      const offset = differences.reduce((sum, difference) => sum + difference) / CELL_PIXELS;
      return (
        differences.reduce((sum, difference) => sum + Math.abs(difference - offset), 0) > OTHER_PRINT * CELL_PIXELS
      );
    });
    return differing.length / frames.length;
  });
}

/** The likeliest first. `frames` are from all over a recording. */
export function findOutlines(frames: Grey[]): Quad[] {
  const grid = new Grid(frames[0]!);
  const small = frames.map((frame) => resized(frame, grid));
  const typical = typicalOf(small);
  const outlines = [...outlinesIn(typical)];
  if (!outlines.length) return [];
  const changes = changesOf(small, typical, grid);
  const cells = Array.from(grid.glanceAt(typical.pixels), (level, cell) => ({
    ...grid.middleOf(cell),
    level,
    changes: changes[cell]!,
  }));
  const scoreOf = ({ quad, seen }: Outline): number => {
    const inside = cells.filter((cell) => encloses(quad, cell));
    const usual = median(inside.map(({ level }) => level));
    const costOf = (level: number): number =>
      Math.max(level, usual) > OTHER_BRIGHTNESS * Math.min(level, usual) ? COST_OF_ROOM : COST_OF_CELL;
    return seen ** 2 * inside.reduce((sum, { level, changes }) => sum + changes - costOf(level), 0);
  };
  return outlines
    .map((outline) => ({ ...outline, score: scoreOf(outline) }))
    .sort((a, b) => b.score - a.score)
    .map(({ quad }) => quad);
}
