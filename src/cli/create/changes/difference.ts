import { CELL, CELL_PIXELS, type Grid } from '../picture/cells.js';
import { rangeOf, type Box } from '../picture/grey.js';

/** How a cell differs between two still pictures. */
export interface Difference {
  cell: number;
  /** The pixels that differ: their number, and the box around them. */
  pixels: number;
  box: Box;
  /** From 0, where the difference has edges in all directions as print has, to 1 for a single line. */
  straightness: number;
  /** Whether something went away, and did not only appear. */
  erases: boolean;
}

/** In grey levels. Compression rings around edges, so more is allowed where both pictures have them. */
const NOISE = 16;
const NOISE_BY_CONTRAST = 0.15;
const MIN_PIXELS = 3;

/** Content had at least this contrast, and is erased unless what follows has far more. */
const MIN_CONTENT_CONTRAST = 48;
const MIN_GAIN = 1.5;

function contrastOf(pixels: Uint8Array): number {
  const { darkest, lightest } = rangeOf(pixels);
  return lightest - darkest;
}

/** The coherence of the difference's structure tensor. */
function straightnessOf(before: Uint8Array, after: Uint8Array): number {
  const change = (at: number): number => after[at]! - before[at]!;
  let xx = 0;
  let yy = 0;
  let xy = 0;
  for (let y = 0; y < CELL - 1; y++) {
    for (let at = y * CELL; at < (y + 1) * CELL - 1; at++) {
      const falling = change(at + CELL + 1) - change(at);
      const rising = change(at + 1) - change(at + CELL);
      xx += falling * falling;
      yy += rising * rising;
      xy += falling * rising;
    }
  }
  return Math.hypot(xx - yy, 2 * xy) / (xx + yy || 1);
}

/** Gives nothing for a difference that is only noise. */
export function differenceOf(grid: Grid, cell: number, before: Uint8Array, after: Uint8Array): Difference | undefined {
  const [contrastBefore, contrastAfter] = [contrastOf(before), contrastOf(after)];
  const noise = NOISE + NOISE_BY_CONTRAST * Math.min(contrastBefore, contrastAfter);
  const { left, top } = grid.boxOf(cell);
  const box = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
  let pixels = 0;
  for (let at = 0; at < CELL_PIXELS; at++) {
    if (Math.abs(after[at]! - before[at]!) <= noise) continue;
    pixels++;
    const x = left + (at % CELL);
    const y = top + Math.floor(at / CELL);
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x + 1);
    box.top = Math.min(box.top, y);
    box.bottom = y + 1;
  }
  if (pixels < MIN_PIXELS) return;
  const erases = contrastBefore >= MIN_CONTENT_CONTRAST && contrastAfter < MIN_GAIN * contrastBefore;
  return { cell, pixels, box, straightness: straightnessOf(before, after), erases };
}

export function differencesBetween(grid: Grid, before: Uint8Array, after: Uint8Array): Difference[] {
  const [a, b] = [new Uint8Array(CELL_PIXELS), new Uint8Array(CELL_PIXELS)];
  const differences: Difference[] = [];
  for (let cell = 0; cell < grid.cells; cell++) {
    const difference = differenceOf(grid, cell, grid.read(before, cell, a), grid.read(after, cell, b));
    if (difference) differences.push(difference);
  }
  return differences;
}
