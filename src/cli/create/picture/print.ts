// Tells a slide from a camera's picture by its look: small print on a smooth background.
import { CELL, CELL_PIXELS, type Grid } from './cells.js';
import { hasPlainBackground, rangeOf, type Range } from './grey.js';

/** In grey levels: the most that a smooth cell spans, the least that print does, and the least step at a letter's edge. */
const MAX_SMOOTH = 3;
const MIN_CONTRAST = 60;
const MIN_STEP = 20;
/** Print has the background of the smooth cell above or below it, give or take this. */
const SAME_BACKGROUND = 14;

/** The share of all cells that a slide with a gradient has smooth, and the number that a short heading covers. */
const MIN_SMOOTH_SHARE = 0.45;
const MIN_PRINT_CELLS = 12;
/** A video call writes the speaker's name and the time in the rows at the foot. */
const FOOT_ROWS = 3;

/** Whether a cell has thin upright strokes and level edges too, as letters have and an outline has not. */
function hasLetters(pixels: Uint8Array): boolean {
  let rowsWithStroke = 0;
  const columnsWithEdge = new Set<number>();
  for (let start = 0; start < CELL_PIXELS; start += CELL) {
    const directions = new Set<number>();
    for (let at = start; at < start + CELL; at++) {
      const across = at > start ? pixels[at]! - pixels[at - 1]! : 0;
      if (Math.abs(across) >= MIN_STEP) directions.add(Math.sign(across));
      if (start && Math.abs(pixels[at]! - pixels[at - CELL]!) >= MIN_STEP) columnsWithEdge.add(at - start);
    }
    if (directions.size === 2) rowsWithStroke++;
  }
  return rowsWithStroke >= 2 && columnsWithEdge.size >= 3;
}

/** `counts` says in which cells to look for the print. */
export function looksPrinted(sample: Uint8Array, grid: Grid, counts: (cell: number) => boolean = () => true): boolean {
  const pixels = new Uint8Array(CELL_PIXELS);
  const ranges = Array.from({ length: grid.cells }, (_, cell) => rangeOf(grid.read(sample, cell, pixels)));
  const isSmooth = ({ darkest, lightest }: Range): boolean => lightest - darkest <= MAX_SMOOTH;
  const isPrint = ({ darkest, lightest }: Range, cell: number): boolean => {
    if (lightest - darkest < MIN_CONTRAST || !counts(cell)) return false;
    const isBackground = (range?: Range): boolean =>
      range !== undefined &&
      isSmooth(range) &&
      Math.min(Math.abs(range.darkest - darkest), Math.abs(range.lightest - lightest)) <= SAME_BACKGROUND;
    const isOnBackground = [-2, -1, 1, 2].some((rows) => isBackground(ranges[cell + rows * grid.columns]));
    return isOnBackground && hasLetters(grid.read(sample, cell, pixels));
  };
  if (ranges.slice(0, -FOOT_ROWS * grid.columns).filter(isPrint).length < MIN_PRINT_CELLS) return false;
  return (
    ranges.filter(isSmooth).length >= MIN_SMOOTH_SHARE * grid.cells ||
    hasPlainBackground({ width: grid.width, height: grid.height, pixels: sample })
  );
}
