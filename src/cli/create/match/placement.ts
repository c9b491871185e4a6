// Finds where in the picture a page is shown: between bars, in a window, or beside a camera.
import { contains, grown, heightOf, wholeOf, widthOf, type Box, type Size } from '../picture/grey.js';
import { detailOf, LEVELS, type Level } from './detail.js';
import type { Resampler } from '../picture/resample.js';
import { rank, type Likeness, type Template } from './templates.js';

type Placed = Likeness & { box: Box };

/** Sizes to try, as shares of the largest that fits. */
const SCALES = Array.from({ length: 13 }, (_, step) => 0.94 ** step);
/** Places are tried this share of the page's size apart: about one pixel of the coarse level. */
const STRIDE = 0.035;
/** How many of the best places are looked at more closely. */
const FINALISTS = 10;
/** Places this close, as a share of their width, lead to the same one. */
const SAME_PLACE = 0.05;
/** Pages with one theme are alike at the coarse level, so a sample of a long deck is enough to find the place. */
const MAX_TEMPLATES = 120;
const MAX_SHAPES = 3;
const MAX_ROUNDS = 12;

/** Evenly spaced offsets within `room`, with both ends and the middle among them. */
function offsets(room: number, stride: number): number[] {
  const steps = 2 * Math.round(room / stride / 2);
  return steps ? Array.from({ length: steps + 1 }, (_, step) => (room * step) / steps) : [room / 2];
}

function largestIn(picture: Size, shape: number): Box {
  const width = Math.min(picture.width, picture.height * shape);
  return grown(wholeOf(picture), (width - picture.width) / 2, (width / shape - picture.height) / 2);
}

function* placesFor(shape: number, picture: Size): Generator<Box> {
  for (const scale of SCALES) {
    const width = widthOf(largestIn(picture, shape)) * scale;
    const height = width / shape;
    for (const top of offsets(picture.height - height, height * STRIDE * 1.3)) {
      for (const left of offsets(picture.width - width, width * STRIDE)) {
        yield { left, top, right: left + width, bottom: top + height };
      }
    }
  }
}

/** How far each edge goes. The box slides, or stretches about a line near one side, where a lone heading would hold it. */
const MOVES: Partial<Box>[] = [
  { left: 1, right: 1 },
  { top: 1, bottom: 1 },
  { left: -0.2, right: 1 },
  { top: -0.2, bottom: 1 },
  { left: 1, right: -0.2 },
  { top: 1, bottom: -0.2 },
];

const movedBy = (box: Box, { left = 0, top = 0, right = 0, bottom = 0 }: Partial<Box>, distance: number): Box => ({
  left: box.left + left * distance,
  top: box.top + top * distance,
  right: box.right + right * distance,
  bottom: box.bottom + bottom * distance,
});

const bestAt = (picture: Resampler, templates: Template[], box: Box, level: Level): Placed => ({
  ...rank(templates, detailOf(picture, box, level), level)[0]!,
  box,
});

/** Moves the edges by ever smaller steps, given in pixels of the level, for as long as the page fits better. */
function adjust(picture: Resampler, { template, box }: Omit<Placed, 'score'>, level: Level, steps: number[]): Placed {
  let best = bestAt(picture, [template], box, level);
  for (const step of steps) {
    const distance = (step * widthOf(box)) / LEVELS[level].width;
    for (let round = 0, before; best !== before && round < MAX_ROUNDS; round++) {
      before = best;
      for (const move of MOVES) {
        for (const shift of [distance, -distance]) {
          const moved = movedBy(best.box, move, shift);
          if (widthOf(moved) < widthOf(box) / 2 || heightOf(moved) < heightOf(box) / 2) continue;
          const tried = bestAt(picture, [template], moved, level);
          if (tried.score <= best.score) continue;
          best = tried;
          break;
        }
      }
    }
  }
  return best;
}

/** Fits a box that is nearly right to a fraction of a pixel. */
export const sharpen = (picture: Resampler, placed: Omit<Placed, 'score'>): Box =>
  adjust(picture, placed, 'fine', [1, 0.4]).box;

function distinct(ranked: Placed[]): Placed[] {
  const chosen: Placed[] = [];
  for (const placed of ranked) {
    const margin = SAME_PLACE * widthOf(placed.box);
    const isNear = ({ box }: Placed): boolean =>
      contains(grown(box, margin), placed.box) && contains(grown(placed.box, margin), box);
    if (!chosen.some(isNear)) chosen.push(placed);
    if (chosen.length === FINALISTS) break;
  }
  return chosen;
}

/** The place where some page fits best. Whether it is really there is for the caller to judge. */
export function findPlacement(picture: Resampler, templates: Template[]): Box {
  const shapes = [...new Set(templates.map(({ shape }) => Number(shape.toFixed(2))))].slice(0, MAX_SHAPES);
  const places = shapes.flatMap((shape) => [...placesFor(shape, picture)]);
  const sample = templates.filter((_, index) => index % Math.ceil(templates.length / MAX_TEMPLATES) === 0);
  const byScore = (a: Placed, b: Placed): number => b.score - a.score;
  const tried = places.map((box) => bestAt(picture, sample, box, 'coarse'));
  // A page that is stretched over the picture, or fitted into it, is so likely that both places are always finalists.
  const usual = [wholeOf(picture), largestIn(picture, shapes[0]!)].map((box) => bestAt(picture, sample, box, 'coarse'));
  const finalists = [...usual, ...distinct(tried.sort(byScore))].map((rough) => {
    const closer = adjust(picture, rough, 'coarse', [0.6, 0.25]);
    return adjust(picture, bestAt(picture, templates, closer.box, 'medium'), 'medium', [0.7, 0.3]);
  });
  const { box } = finalists.sort(byScore)[0]!;
  return sharpen(picture, bestAt(picture, templates, box, 'medium'));
}
