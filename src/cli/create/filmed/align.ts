// With a PDF, the pages themselves show where their corners are.
import { detailOf, LEVELS, type Level } from '../match/detail.js';
import { rank, type Likeness, type Template } from '../match/templates.js';
import { wholeOf, type Box, type Grey, type Point } from '../picture/grey.js';
import { encloses, partOf, shrunkFor, straightened, type Quad } from '../picture/quad.js';
import { Resampler } from '../picture/resample.js';
import { levelsOf, stretched } from './light.js';
import { hasScreenShape } from './outlines.js';

/** Where a page may be, in shares of an outline: just that, with a band above or below, or between bars. */
const PLACES: Box[] = [
  { left: 0, top: 0, right: 1, bottom: 1 },
  { left: 0, top: -0.12, right: 1, bottom: 1.02 },
  { left: 0, top: -0.22, right: 1, bottom: 1.05 },
  { left: 0.03, top: 0.03, right: 0.97, bottom: 0.97 },
  { left: 0.125, top: 0, right: 0.875, bottom: 1 },
  { left: 0, top: 0.125, right: 1, bottom: 0.875 },
];
const MAX_OUTLINES = 18;
/** A hall may have two screens, of which only one shows the slides. So no more than this many outlines are tried for one. */
const MAX_OF_ONE_SCREEN = 6;
const FINALISTS = 4;
const FRAMES = 8;
const MAX_ROUNDS = 8;
/** The mean correlation from which the pages are taken to be there. */
const MIN_SCORE = 0.6;

/** Which corners move together: each side, and each corner alone. */
const MOVES = [[0, 1], [1, 2], [2, 3], [3, 0], [0], [1], [2], [3]];

/** Looks at frames through a quad, at one level of detail. */
class Viewer {
  readonly #frames: Grey[];
  readonly #level: Level;

  constructor(frames: Grey[], quad: Quad, level: Level) {
    const shrunk = frames.map((frame) => shrunkFor(frame, quad, LEVELS[level].width));
    const levels = levelsOf(shrunk.map((frame) => straightened(frame, quad, LEVELS[level])));
    this.#frames = shrunk.map((frame) => stretched(frame, levels));
    this.#level = level;
  }

  /** For each frame, the most alike of its templates. */
  likenesses(quad: Quad, templatesOf: (frame: number) => Template[]): Likeness[] {
    return this.#frames.map((frame, index) => {
      const page = straightened(frame, quad, LEVELS[this.#level]);
      return rank(templatesOf(index), detailOf(new Resampler(page), wholeOf(page), this.#level), this.#level)[0]!;
    });
  }
}

/**
 * The better half of the frames counts: in the others someone may be in the way. And each page counts once, since one
 * with a few straight lines can be found in every frame of a room.
 */
function meanOf(likenesses: Likeness[]): number {
  const ascending = likenesses.toSorted((a, b) => a.score - b.score);
  const scores = [...new Map(ascending.map(({ template, score }) => [template, score])).values()];
  const best = scores.sort((a, b) => b - a).slice(0, FRAMES / 2);
  return best.reduce((sum, score) => sum + score) / best.length;
}

interface Aligned {
  quad: Quad;
  score: number;
}

/** Moves the corners by ever smaller steps, given in pixels of the level, for as long as the pages fit better. */
function adjust(frames: Grey[], templates: Template[], quad: Quad, level: Level, steps: number[]): Aligned {
  const viewer = new Viewer(frames, quad, level);
  const pages = viewer.likenesses(quad, () => templates);
  let best = { quad, score: meanOf(pages) };
  for (const step of steps) {
    const distance = (step * (quad[1].x - quad[0].x)) / LEVELS[level].width;
    const shifts = [distance, -distance].flatMap((shift) => [
      { x: shift, y: 0 },
      { x: 0, y: shift * (frames[0]!.width / frames[0]!.height) },
    ]);
    for (let round = 0, before; best !== before && round < MAX_ROUNDS; round++) {
      before = best;
      for (const corners of MOVES) {
        for (const { x, y } of shifts) {
          const moved = best.quad.map((at, corner) => (corners.includes(corner) ? { x: at.x + x, y: at.y + y } : at));
          const score = meanOf(viewer.likenesses(moved as Quad, (frame) => [pages[frame]!.template]));
          if (score > best.score) best = { quad: moved as Quad, score };
        }
      }
    }
  }
  return best;
}

const bestOf = (tried: Aligned[], count: number): Aligned[] => tried.sort((a, b) => b.score - a.score).slice(0, count);

const middleOf = (quad: Quad): Point => partOf(quad, { left: 0.5, top: 0.5, right: 1, bottom: 1 })[0];
const isSameScreen = (a: Quad, b: Quad): boolean => encloses(a, middleOf(b)) && encloses(b, middleOf(a));

function variedAmong(outlines: Quad[]): Quad[] {
  const chosen: Quad[] = [];
  for (const outline of outlines) {
    if (chosen.filter((other) => isSameScreen(other, outline)).length < MAX_OF_ONE_SCREEN) chosen.push(outline);
  }
  return chosen.slice(0, MAX_OUTLINES);
}

/** The corners of the pages, if they are shown at or near one of the outlines. */
export function alignWithPages(survey: Grey[], outlines: Quad[], templates: Template[]): Quad | undefined {
  const frames = survey.filter((_, index) => index % Math.ceil(survey.length / FRAMES) === 0);
  const tried = variedAmong(outlines).flatMap((outline) => {
    const viewer = new Viewer(frames, outline, 'medium');
    const quads = PLACES.map((place) => partOf(outline, place));
    return quads.map((quad) => ({ quad, score: meanOf(viewer.likenesses(quad, () => templates)) }));
  });
  const closer = bestOf(tried, FINALISTS).map(({ quad }) => {
    const rough = adjust(frames, templates, quad, 'medium', [1.5, 0.7]);
    return adjust(frames, templates, rough.quad, 'medium', [0.7, 0.3]);
  });
  const [best] = bestOf(
    closer.map(({ quad }) => adjust(frames, templates, quad, 'soft', [])),
    1,
  );
  const { quad, score } = adjust(frames, templates, best!.quad, 'soft', [0.7, 0.3]);
  return score >= MIN_SCORE && hasScreenShape(quad, frames[0]!) ? quad : undefined;
}
