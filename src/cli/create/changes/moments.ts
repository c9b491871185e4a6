import type { Passers } from '../filmed/passers.js';
import { CELL_PIXELS, type Grid } from '../picture/cells.js';
import { areaOf, median, overlap, quantile, widthOf, type Box, type Grey } from '../picture/grey.js';
import { RATE } from '../picture/samples.js';
import type { Span } from '../sound/silence.js';
import { differenceOf, type Difference } from './difference.js';
import type { Journal, Settling } from './journal.js';
import { judge, MIN_STRAIGHTNESS, type Kind } from './judge.js';
import type { Motion } from './motion.js';

/** What one pass over a recording has left. */
export interface Scan {
  grid: Grid;
  journal: Journal;
  motion: Motion;
  samples: number;
  /** Only of a filmed screen. */
  passers?: Passers;
  /** When the picture is a camera's shot of the room. */
  room: Span[];
}

/** The picture has changed, and stands still again. */
export interface Moment {
  kind: Kind;
  /** In seconds: when the change begins, when it is seen, and when it is complete. */
  start: number;
  time: number;
  end: number;
  /** Whether content only appeared, as a bullet does. */
  onlyAdds: boolean;
  /** Whether it came all at once or all over, as a slide does and a person does not. */
  isCut: boolean;
  /** Valid until the next moment is asked for. */
  picture: Grey;
  /** Where the picture does not show the slide. */
  moving: Box[];
}

type Step = Difference & Omit<Settling, 'pixels'> & { before: Uint8Array };

/** In samples. A cell that changed for longer was in motion, and only its end counts. */
const MAX_TRANSITION = 2.5 * RATE;

/** In samples: how long a pointer takes from one resting place to the next. */
const MAX_GLIDE = 1.25 * RATE;

/** In samples: how often a filmed screen is looked at again while nothing seems to change. */
const SECOND_LOOK = 2 * RATE;

/** Motion over this share of the picture has taken the slide's place, so its end is a change. */
const MIN_TAKEOVER = 0.4;
/** The share of the cells that then come to rest at once. */
const MIN_RETURN = 0.02;
/** As a share of the picture's. */
const MIN_HEADING_WIDTH = 0.15;

/** Shares of a change's cells: where something went away, that were painted over whole, and that came at one time. */
const MAX_ERASED = 0.25;
const MAX_PAINTED = 0.5;
const MIN_SUDDEN = 0.6;
/** The upper share of the picture that holds the heading, and the cells of it that a pointer may have covered. */
const HEADING_ZONE = 0.22;
const MAX_ERASED_IN_HEADING = 3;
/** The share of all cells from which a change is all over. */
const MIN_BROAD = 0.25;

/** Goes through the journal, and gives the picture and the cells under way at each sample, and at the ones next to it. */
function* replay({
  grid,
  journal,
  samples,
}: Scan): Generator<{ time: number; picture: Grey; steps: Step[]; trail: Step[] }> {
  const { width, height } = grid;
  const picture = { width, height, pixels: new Uint8Array(width * height) };
  const ahead = new Uint8Array(width * height);
  const before = new Uint8Array(CELL_PIXELS);
  const starting = new Map<number, Settling[]>();
  const underWay = new Map<number, Step[]>();
  const file = <Value>(lists: Map<number, Value[]>, time: number, value: Value): void => {
    const list = lists.get(time);
    if (list) list.push(value);
    else lists.set(time, [value]);
  };

  const entries = journal.read();
  let entry = entries.next().value;
  // One sample more closes a change that comes with the last.
  for (let time = 0; time <= samples; time++) {
    for (; entry && entry.last <= time + MAX_TRANSITION + 1; entry = entries.next().value) {
      const { cell, last, pixels } = entry;
      const { first, arrival } = last - entry.first > MAX_TRANSITION ? { first: last, arrival: last } : entry;
      const difference = last > 0 && differenceOf(grid, cell, grid.read(ahead, cell, before), pixels);
      grid.write(ahead, cell, pixels);
      file(starting, first, entry);
      if (!difference) continue;
      const step = { ...difference, first, last, arrival, before: before.slice() };
      for (let at = first; at <= last; at++) file(underWay, at, step);
    }
    for (const { cell, pixels } of starting.get(time) ?? []) grid.write(picture.pixels, cell, pixels);
    const neighbours = [...(underWay.get(time - 1) ?? []), ...(underWay.get(time + 1) ?? [])];
    const trail = neighbours.filter(({ first, last }) => last < time || first > time);
    yield { time, picture, steps: underWay.get(time) ?? [], trail };
    starting.delete(time);
    underWay.delete(time - 1);
  }
}

function pictureBefore(steps: Step[], picture: Grey, grid: Grid): Grey {
  const pixels = picture.pixels.slice();
  for (const { cell, before } of steps) grid.write(pixels, cell, before);
  return { ...picture, pixels };
}

function onlyAdds(steps: Step[], grid: Grid): boolean {
  // A pen's lines may go as the next bullet comes.
  const print = steps.filter(({ straightness }) => straightness < MIN_STRAIGHTNESS);
  const erased = print.filter(({ erases }) => erases);
  return (
    erased.length <= MAX_ERASED * print.length &&
    erased.filter(({ box }) => box.top < HEADING_ZONE * grid.height).length <= MAX_ERASED_IN_HEADING &&
    steps.filter(({ pixels }) => pixels === CELL_PIXELS).length <= MAX_PAINTED * steps.length
  );
}

function describeChange(steps: Step[], grid: Grid): Pick<Moment, 'start' | 'time' | 'end' | 'onlyAdds' | 'isCut'> {
  const arrivals = steps.map(({ arrival }) => arrival);
  const arrival = median(arrivals);
  const firsts = steps.map(({ first }) => first);
  const lasts = steps.map(({ last }) => last);
  const sudden = arrivals.filter((other) => Math.abs(other - arrival) < 0.5);
  const isBroad = steps.length >= MIN_BROAD * grid.cells;
  return {
    start: quantile(firsts, 0.1) / RATE,
    time: Math.round(arrival) / RATE,
    end: quantile(lasts, 0.9) / RATE,
    onlyAdds: onlyAdds(steps, grid),
    isCut: isBroad || sudden.length >= MIN_SUDDEN * steps.length,
  };
}

/** Whether what moves is the slide itself: it is large, or where a heading is. */
function isTakenOver({ grid, motion }: Scan, time: number): boolean {
  const isHeading = (box: Box): boolean =>
    box.top < (HEADING_ZONE * grid.height) / 2 && widthOf(box) >= MIN_HEADING_WIDTH * grid.width;
  const isLarge = (box: Box): boolean => areaOf(box) >= MIN_TAKEOVER * grid.width * grid.height;
  return motion.at(time).some((box) => isLarge(box) || (isHeading(box) && !motion.isWebcam(box)));
}

/** What to look past. Motion that took the slide's place hides nothing once it `isOver`. */
const movingAt = (scan: Scan, time: number, isOver: boolean): Box[] => [
  ...scan.motion.webcams,
  ...(isOver && isTakenOver(scan, time) ? [] : scan.motion.at(time)),
];

/** The first picture, and every later change that is not part of something moving. */
export function* momentsOf(scan: Scan): Generator<Moment> {
  const { grid, motion } = scan;
  const isFilmed = scan.passers !== undefined;
  /** The samples of a fade each show content under way, and make one change. */
  const change = new Set<Step>();
  /** What has been part of a change, and is still under way only because a pointer or the codec keeps it so. */
  const spent = new WeakSet<Step>();
  let pointer = { time: -Infinity, specks: [] as Step[] };

  for (const { time, picture, steps, trail } of replay(scan)) {
    // A slide that follows a full-screen video, or a quick run through the deck, differs only where all was moving.
    const hasCalmed =
      steps.length >= MIN_RETURN * grid.cells && motion.calmsAfter(time) && !isTakenOver(scan, time + 2 * RATE);
    const hidden = scan.passers?.at(time) ?? [];
    const moving = [...movingAt(scan, time, hasCalmed), ...hidden];
    const fresh = steps.filter((step) => !spent.has(step));
    const pictures = (): [Grey, Grey] => [pictureBefore(fresh, picture, grid), picture];
    const mayBePointer = (place: Box): boolean =>
      time - pointer.time <= MAX_GLIDE || pointer.specks.some(({ box }) => overlap(box, place));
    const setting = { grid, motion, moving, trail, mayBePointer, pictures, isFilmed };
    const verdict = fresh.length ? judge(fresh, setting) : undefined;
    if (verdict?.specks.length) pointer = { time, specks: verdict.specks };
    const moment = (kind: Kind): Moment => {
      const seconds = time / RATE;
      const moving = [...movingAt(scan, time + RATE, true), ...hidden];
      return { kind, start: seconds, time: seconds, end: seconds, onlyAdds: false, isCut: false, picture, moving };
    };

    if (time === 0) yield moment('content');
    else if (verdict?.kind === 'content') for (const step of verdict.content) change.add(step);
    else if (change.size) {
      const described = describeChange([...change], grid);
      // Where a pointer passes just before a new slide, a few cells are under way too early.
      if (described.time * RATE >= time && time < scan.samples) continue;
      yield { ...moment('content'), ...described };
      for (const step of change) spent.add(step);
      change.clear();
    } else if (verdict) yield moment(verdict.kind);
    // Whoever moves on may bring a change into sight that came behind their back.
    else if (isFilmed && time % SECOND_LOOK === 0) yield moment('speck');
  }
}
