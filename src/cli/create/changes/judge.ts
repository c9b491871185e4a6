// Tells a slide's content from the other things that come and go on a screen, by their shape and their place.
import { CELL, CELL_PIXELS, type Grid } from '../picture/cells.js';
import { areaOf, around, contains, grown, heightOf, overlap, widthOf, type Box, type Grey } from '../picture/grey.js';
import type { Difference } from './difference.js';
import { isOtherLetter } from './glyph.js';
import type { Motion } from './motion.js';

/** A `speck` is a pointer, a toolbar, or a change too small to be told from them. */
export type Kind = 'content' | 'stroke' | 'speck';

export interface Verdict<Part extends Difference> {
  /** The weightiest kind that was found. */
  kind: Kind;
  /** The differences that are content. */
  content: Part[];
  /** Those that are specks. */
  specks: Part[];
}

export interface Setting {
  grid: Grid;
  motion: Motion;
  /** What to look past. */
  moving: Box[];
  /** What differed just before or just after, but not now: a pen leaves such a trail. */
  trail?: Difference[];
  /** Whether the pointer may have come to a place or left it, by where and when it was seen last. */
  mayBePointer?: (box: Box) => boolean;
  /** The two pictures that differ. */
  pictures: () => [Grey, Grey];
  /** Whether people may be in front of the screen. */
  isFilmed: boolean;
}

/** In pixels of a sample. A pointer with a halo is larger than an arrow, but round. */
const MAX_POINTER = 13;
const MAX_HALO = 30;
const MAX_HALO_ASPECT = 1.5;

export const MIN_STRAIGHTNESS = 0.72;
/** The mean number of pixels to a cell above which a difference is a filled shape, and no line. */
const MAX_LINE_PIXELS = CELL_PIXELS * 0.45;
/** The share of all cells that a pen can cover from one sample to the next. */
const MAX_STROKE_CELLS = 0.025;
const MIN_TRAIL = 0.2;

/** The share of the picture, from an edge, that is left to clocks and buttons, and to a bar with a background. */
const RIM = 0.075;
const BAR_RIM = 0.17;
const MIN_BAR_FILL = 0.6;

/** In pixels of a sample: how far a pointer that was moving just before or after can have been. */
const POINTER_REACH = 48;

/** A person covers cells whole, or crosses them with one edge. These are the most of other cells, and of all the screen's. */
const MIN_COVERED_PIXELS = 0.85 * CELL_PIXELS;
const MAX_PRINT_IN_PERSON = 0.3;
const MAX_PERSON_CELLS = 0.3;

const pixelsOf = (parts: Difference[]): number => parts.reduce((sum, { pixels }) => sum + pixels, 0);

function isPointer(box: Box): boolean {
  const [long, short] = [Math.max(widthOf(box), heightOf(box)), Math.min(widthOf(box), heightOf(box))];
  return long <= MAX_POINTER || (long <= MAX_HALO && long <= MAX_HALO_ASPECT * short);
}

function isToolbar(parts: Difference[], box: Box, { width, height }: Grid): boolean {
  const rim = pixelsOf(parts) >= MIN_BAR_FILL * areaOf(box) ? BAR_RIM : RIM;
  // A slide's title is close to the top, and its text close to the sides.
  const fromTop = box.bottom / height;
  const fromSide = Math.min(box.right, width - box.left) / width;
  return 1 - box.top / height <= rim || Math.min(fromTop, fromSide) <= rim * 0.6;
}

function isStroke(parts: Difference[], { grid, trail = [] }: Setting): boolean {
  const pixels = pixelsOf(parts);
  const straightness = parts.reduce((sum, part) => sum + part.straightness * part.pixels, 0) / pixels;
  if (straightness >= MIN_STRAIGHTNESS && pixels <= MAX_LINE_PIXELS * parts.length) return true;
  if (parts.length > MAX_STROKE_CELLS * grid.cells) return false;
  const touching = trail.filter(({ box }) => parts.some((part) => overlap(grown(part.box, 2), box)));
  return pixelsOf(touching) >= MIN_TRAIL * pixels;
}

/** What is left of someone, beside where they were seen to move or down to the screen's foot. */
function isPerson(parts: Difference[], box: Box, { grid, moving }: Setting): boolean {
  const print = parts.filter(
    ({ pixels, straightness }) => pixels < MIN_COVERED_PIXELS && straightness < MIN_STRAIGHTNESS,
  );
  return (
    print.length <= MAX_PRINT_IN_PERSON * parts.length &&
    parts.length <= MAX_PERSON_CELLS * grid.cells &&
    (box.bottom === grid.height || moving.some((area) => overlap(grown(area, CELL), box)))
  );
}

function isLetter(parts: Difference[], box: Box, { trail = [], mayBePointer, pictures }: Setting): boolean {
  // A pointer on a logo differs from it as Q does from O.
  if (isPointer(box) && mayBePointer?.(box)) return false;
  const isAlone = !trail.some((part) => overlap(grown(box, POINTER_REACH), part.box));
  return isAlone && isOtherLetter({ box, pixels: pixelsOf(parts) }, pictures());
}

function kindOf(parts: Difference[], setting: Setting): Kind | undefined {
  const { grid, motion, moving, isFilmed } = setting;
  const box = around(parts.map(({ box }) => box));
  const isFringe = (area: Box): boolean => overlap(grown(area, CELL), box) && contains(motion.zoneOf(area), box);
  if (isFilmed ? isPerson(parts, box, setting) : moving.some(isFringe)) return;
  if (isToolbar(parts, box, grid)) return 'speck';
  const kind = isPointer(box) ? 'speck' : isStroke(parts, setting) ? 'stroke' : 'content';
  return kind === 'content' || isLetter(parts, box, setting) ? 'content' : kind;
}

/** Gives nothing when all differences belong to what is moving. */
export function judge<Part extends Difference>(differences: Part[], setting: Setting): Verdict<Part> | undefined {
  const still = differences.filter(({ box }) => !setting.moving.some((area) => overlap(area, box)));
  const byCell = new Map(still.map((part) => [part.cell, part]));
  const groups = setting.grid.groups(byCell.keys(), 1).map((cells) => {
    const parts = cells.map((cell) => byCell.get(cell)!);
    return { parts, kind: kindOf(parts, setting) };
  });
  const partsOf = (kind: Kind): Part[] => groups.flatMap((group) => (group.kind === kind ? group.parts : []));
  const kind = (['content', 'stroke', 'speck'] as const).find((kind) => partsOf(kind).length);
  return kind && { kind, content: partsOf('content'), specks: partsOf('speck') };
}
