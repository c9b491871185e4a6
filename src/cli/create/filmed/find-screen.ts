import type { Running } from '../../media/program.js';
import type { PictureTrack } from '../../media/recording.js';
import type { Template } from '../match/templates.js';
import { Grid } from '../picture/cells.js';
import { median, type Grey, type Size } from '../picture/grey.js';
import { looksPrinted } from '../picture/print.js';
import { encloses, sizeOf, straightened, type Quad } from '../picture/quad.js';
import { resized } from '../picture/resample.js';
import { alignWithPages } from './align.js';
import { levelsOf, type Levels } from './light.js';
import { findOutlines } from './outlines.js';
import { surveyOf, typicalOf } from './survey.js';

/** A screen that a fixed camera sees. Its size is that of the straightened picture, in the video's pixels. */
export interface FilmedScreen extends Size {
  quad: Quad;
  /** Where the corners come from. */
  source: 'pages' | 'outline' | 'given';
  levels: Levels;
  /** The straightened screen as it mostly looks, at the size of a sample. */
  typical: Grey;
}

export interface Search {
  length: number;
  corners?: Quad;
  /** Asked for only when there may be a screen. */
  templates: () => Promise<Template[]>;
}

/** A few frames rule out nearly every recording that has no filmed screen. */
const GLANCE = 5;
const SURVEY = 24;

/** A side that slopes less is level or upright. */
const MIN_SLOPE = 0.01;
/** The room is the same when this share of it is within so many grey levels of the usual, brightness apart. */
const MIN_SAME_ROOM = 0.7;
const SAME_LEVEL = 24;
/** The share of the frames that must show it. The rest may be a title card, or the lights going on. */
const MIN_FIXED = 0.8;
const ROOM_SIZE = { width: 48, height: 27 };
const USUAL_SHAPES = [4 / 3, 16 / 9];

/** A window on a desktop has no side that slopes. */
function isAtAnAngle(quad: Quad, { width, height }: Size): boolean {
  const slopes = quad.map((from, side) => {
    const to = quad[(side + 1) % 4]!;
    const slope = Math.abs(((to.y - from.y) * height) / ((to.x - from.x) * width));
    return Math.min(slope, 1 / slope);
  });
  return slopes.some((slope) => slope >= MIN_SLOPE);
}

/** Whether the room around the screen is the same all through. */
function isFixedView(frames: Grey[], quad: Quad): boolean {
  const { width, height } = ROOM_SIZE;
  const small = frames.map((frame) => resized(frame, ROOM_SIZE));
  const usual = typicalOf(small).pixels;
  const room = [...usual.keys()].filter(
    (at) => !encloses(quad, { x: ((at % width) + 0.5) / width, y: (Math.floor(at / width) + 0.5) / height }),
  );
  const isSameRoom = ({ pixels }: Grey): boolean => {
    const gain = median(room.map((at) => (usual[at]! + 1) / (pixels[at]! + 1)));
    const same = room.filter((at) => Math.abs(pixels[at]! * gain - usual[at]!) <= SAME_LEVEL);
    return same.length >= MIN_SAME_ROOM * room.length;
  };
  return small.filter(isSameRoom).length >= MIN_FIXED * small.length;
}

/** Whether the outline is a shape on a slide, as the print around it shows. */
function isWithinSlide(frames: Grey[], quad: Quad): boolean {
  const grid = new Grid(frames[0]!);
  const isOutside = (cell: number): boolean => !encloses(quad, grid.middleOf(cell));
  const printed = frames.filter((frame) => looksPrinted(resized(frame, grid).pixels, grid, isOutside));
  return printed.length > frames.length / 2;
}

/** The outlines in the frames, if the likeliest is that of a filmed screen. */
function outlinesOfScreen(frames: Grey[]): Quad[] | undefined {
  const outlines = frames.length ? findOutlines(frames) : [];
  const [quad] = outlines;
  return quad && isAtAnAngle(quad, frames[0]!) && isFixedView(frames, quad) ? outlines : undefined;
}

/** A rectangle's own shape cannot be read from its corners without knowing the lens, so the nearest usual one is taken. */
function straightSizeOf(quad: Quad, picture: Size, shapes: number[]): Size {
  const { width, height } = sizeOf(quad, picture);
  const distance = (shape: number): number => Math.abs(Math.log(width / height / shape));
  const [shape] = shapes.toSorted((a, b) => distance(a) - distance(b));
  return { width: Math.round(height * shape!), height: Math.round(height) };
}

/** Gives nothing for a screen recording, and for a camera that sees no screen or moves. */
export async function findScreen(
  picture: PictureTrack,
  { length, corners, templates }: Search,
  running: Running,
): Promise<FilmedScreen | undefined> {
  if (!corners && !outlinesOfScreen(await surveyOf(picture, length, GLANCE, running))) return;
  const frames = await surveyOf(picture, length, SURVEY, running);
  const outlines = corners ? [corners] : outlinesOfScreen(frames);
  if (!outlines || !frames.length) return;

  const pages = await templates();
  const aligned = pages.length ? alignWithPages(frames, outlines, pages) : undefined;
  const quad = aligned ?? outlines[0]!;
  if (!aligned && !corners && isWithinSlide(frames, quad)) return;
  const size = straightSizeOf(quad, picture, aligned ? [pages[0]!.shape] : USUAL_SHAPES);
  const screens = frames.map((frame) => straightened(frame, quad, new Grid(size)));
  const source = aligned ? 'pages' : corners ? 'given' : 'outline';
  return { ...size, quad, source, levels: levelsOf(screens), typical: typicalOf(screens) };
}
