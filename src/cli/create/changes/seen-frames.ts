import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { resized } from '../picture/resample.js';
import { CELL_PIXELS } from '../picture/cells.js';
import { contains, countDiffering, type Box, type Grey } from '../picture/grey.js';
import { differencesBetween } from './difference.js';
import { judge } from './judge.js';
import type { Moment, Scan } from './moments.js';

/** A slide that is known only from the recording. */
export interface Frame {
  /** When to take its image, and for how many seconds it stands still around then. */
  time: number;
  steadyFor: number;
}

interface Seen {
  frame: Frame;
  /** The mean of each cell. */
  means: Uint8Array;
  packed: Buffer;
  moving: Box[];
}

/** Only the few earlier pictures that are nearest by their cells' means are compared in full. */
const CANDIDATES = 3;
const SAME_MEAN = 6;
/** The oldest are forgotten, so that a long demonstration or a camera's pictures cannot fill the memory. */
const MAX_SEEN = 300;
/** The grey levels that a blank screen may span. */
const BLANK = 16;
/** A pointer covers no more cells than this. */
const MAX_POINTER_CELLS = 6;

/** Knows a slide that comes back. */
export class SeenFrames {
  readonly #scan: Scan;
  readonly #seen: Seen[] = [];

  constructor(scan: Scan) {
    this.#scan = scan;
  }

  /** Whether the screen is of one colour, as in the middle of a fade through black. */
  isBlank({ picture, moving }: Moment): boolean {
    const { grid, motion } = this.#scan;
    const zones = moving.map((box) => motion.zoneOf(box));
    const pixels = new Uint8Array(CELL_PIXELS);
    let background: number | undefined;
    let marked = 0;
    for (let cell = 0; cell < grid.cells && marked <= MAX_POINTER_CELLS; cell++) {
      if (zones.some((zone) => contains(zone, grid.boxOf(cell)))) continue;
      const level = (background ??= grid.read(picture.pixels, cell, pixels)[0]!);
      if (grid.read(picture.pixels, cell, pixels).some((other) => Math.abs(other - level) > BLANK)) marked++;
    }
    return marked <= MAX_POINTER_CELLS;
  }

  *all(): Generator<{ frame: Frame; picture: Grey; moving: Box[] }> {
    const { width, height } = this.#scan.grid;
    for (const { frame, packed, moving } of this.#seen) {
      yield { frame, moving, picture: { width, height, pixels: inflateRawSync(packed) } };
    }
  }

  /** The frame of an earlier picture with the same content, or else a new one. */
  frameFor({ picture, moving, end }: Moment): Frame {
    const { grid, motion, passers } = this.#scan;
    const means = resized(picture, { width: grid.columns, height: grid.rows }).pixels;
    const isSame = (seen: Seen): boolean => {
      const earlier = { ...picture, pixels: inflateRawSync(seen.packed) };
      const verdict = judge(differencesBetween(grid, earlier.pixels, picture.pixels), {
        ...{ grid, motion, isFilmed: passers !== undefined },
        moving: [...moving, ...seen.moving],
        pictures: () => [earlier, picture],
      });
      return verdict?.kind !== 'content';
    };
    const nearest = this.#seen
      .map((seen) => ({ seen, distance: countDiffering(means, seen.means, SAME_MEAN) }))
      .sort((a, b) => a.distance - b.distance);
    const same = nearest.slice(0, CANDIDATES).find(({ seen }) => isSame(seen));
    if (same) return same.seen.frame;

    const frame = { time: end, steadyFor: 0 };
    this.#seen.push({ frame, means, moving, packed: deflateRawSync(picture.pixels, { level: 1 }) });
    if (this.#seen.length > MAX_SEEN) this.#seen.shift();
    return frame;
  }
}
