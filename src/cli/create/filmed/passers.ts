import type { Grid } from '../picture/cells.js';
import { around, areaOf, type Box } from '../picture/grey.js';
import { RATE } from '../picture/samples.js';

/** A cell stirs when its brightness moves this far from one sample to the next. */
const MIN_STEP = 20;
/** Someone moves where cells within this reach have stirred in each of the last three samples. A slide changes in one or two. */
const REACH = 2;
const THREE_SAMPLES = 0b111;
/** When more of the cells stir than this share, the slide is fading. */
const MAX_SHARE = 0.35;
/** In samples: a movement is known only at its third, and the cells come to rest after its last. */
const BEFORE = 2;
const AFTER = 3;
/** In samples. Whoever has kept still for longer is taken to have gone. */
const MAX_STILL = 15 * RATE;

/** Where people are in front of a filmed screen. They are seen when they move, and stay where they were seen last. */
export class Passers {
  readonly #grid: Grid;
  /** For each cell, a bit for each of the last samples: whether it or one near it stirred. */
  readonly #history: Uint8Array;
  /** For each sample, where someone moved. */
  readonly #seen: Box[][] = [];
  #previous?: Uint8Array;

  constructor(grid: Grid) {
    this.#grid = grid;
    this.#history = new Uint8Array(grid.cells);
  }

  add(sample: Uint8Array): void {
    const grid = this.#grid;
    const history = this.#history;
    const look = grid.glanceAt(sample);
    const previous = this.#previous ?? look;
    this.#previous = look;
    const stirred = [...look.keys()].filter((cell) => Math.abs(look[cell]! - previous[cell]!) >= MIN_STEP);
    for (let cell = 0; cell < history.length; cell++) history[cell]! <<= 1;
    if (stirred.length <= MAX_SHARE * grid.cells)
      for (const cell of stirred) grid.forEachNear(cell, REACH, (near) => (history[near]! |= 1));
    const moving = grid.boxesWhere((cell) => (history[cell]! & THREE_SAMPLES) === THREE_SAMPLES);
    // A person stands on the floor, also when only the head moves.
    this.#seen.push(moving.map((box) => ({ ...box, bottom: grid.height })));
  }

  /** What may be hidden at a sample. */
  at(time: number): Box[] {
    const within = (from: number, to: number): Box[][] => this.#seen.slice(Math.max(0, time + from), time + to + 1);
    const now = within(-BEFORE, AFTER).flat();
    if (now.length) return now;
    const isSeen = (boxes: Box[]): boolean => boxes.length > 0;
    return [...(within(-MAX_STILL, 0).findLast(isSeen) ?? []), ...(within(0, MAX_STILL).find(isSeen) ?? [])];
  }

  /** The sample between two others at which the least is hidden, and how much that is. */
  clearest(from: number, to: number): { time: number; hidden: number } {
    let best = { time: from, hidden: Infinity };
    for (let time = Math.ceil(from); time < to; time++) {
      const boxes = this.at(time);
      const hidden = boxes.length ? areaOf(around(boxes)) : 0;
      if (hidden < best.hidden) best = { time, hidden };
    }
    return best;
  }
}
