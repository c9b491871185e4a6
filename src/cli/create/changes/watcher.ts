import { CELL, CELL_PIXELS, type Grid } from '../picture/cells.js';
import type { Journal } from './journal.js';

/** Samples without a change after which a cell is at rest. */
const REST = 2;

/** A cell has changed when a few pixels differ by this many grey levels, or all by a few. */
const PIXEL_CHANGE = 14;
const MIN_PIXELS = 2;
const MEAN_CHANGE = 5;

/** A pixel that moves this far from one sample to the next has jumped, not faded. */
const JUMP = 96;

/** The changes of a cell since it was last at rest. */
interface Run {
  first: number;
  last: number;
  /** For the mean of their times, weighted by their amounts. */
  amount: number;
  amountByTime: number;
}

/** Compares sample with sample, and writes each cell to the journal when it comes to rest. */
export class Watcher {
  readonly #grid: Grid;
  readonly #journal: Journal;
  readonly #runs = new Map<number, Run>();
  /** Each cell as it was at its last change, against which even the slowest fade adds up. */
  readonly #reference: Uint8Array;
  readonly #cell = new Uint8Array(CELL_PIXELS);
  #previous?: Buffer;
  #time = 0;

  constructor(grid: Grid, journal: Journal) {
    this.#grid = grid;
    this.#journal = journal;
    this.#reference = new Uint8Array(grid.width * grid.height);
  }

  /** Takes the next sample, and gives the cells that have changed. */
  add(sample: Buffer): number[] {
    const changed = this.#previous ? this.#compare(sample, this.#previous) : this.#begin(sample);
    for (const [cell, { first, last, amount, amountByTime }] of this.#runs) {
      if (this.#time - last < REST) continue;
      const pixels = this.#grid.read(sample, cell, this.#cell);
      this.#journal.add({ cell, first, last, arrival: amountByTime / amount, pixels });
      this.#runs.delete(cell);
    }
    this.#previous = sample;
    this.#time++;
    return changed;
  }

  /** The last frame stays on screen, so what it shows comes to rest. */
  finish(): void {
    for (let extra = 0; extra < REST && this.#previous; extra++) this.add(this.#previous);
  }

  #begin(sample: Buffer): number[] {
    this.#reference.set(sample);
    for (let cell = 0; cell < this.#grid.cells; cell++) {
      this.#journal.add({ cell, first: 0, last: 0, arrival: 0, pixels: this.#grid.read(sample, cell, this.#cell) });
    }
    return [];
  }

  #compare(sample: Buffer, previous: Buffer): number[] {
    const { rows, columns, width } = this.#grid;
    const changed: number[] = [];
    for (let row = 0; row < rows; row++) {
      const [from, to] = [row * CELL * width, (row + 1) * CELL * width];
      // Most of a screen recording repeats the frame before it exactly.
      if (sample.compare(previous, from, to, from, to) === 0) continue;
      for (let column = 0; column < columns; column++) {
        const cell = row * columns + column;
        if (this.#noteChange(sample, cell, from + column * CELL)) changed.push(cell);
      }
    }
    return changed;
  }

  #noteChange(sample: Buffer, cell: number, origin: number): boolean {
    const { width } = this.#grid;
    const reference = this.#reference;
    let amount = 0;
    let pixels = 0;
    let largest = 0;
    for (let start = origin; start < origin + CELL * width; start += width) {
      for (let at = start; at < start + CELL; at++) {
        const difference = Math.abs(sample[at]! - reference[at]!);
        amount += difference;
        if (difference < PIXEL_CHANGE) continue;
        pixels++;
        largest = Math.max(largest, difference);
      }
    }
    if (pixels < MIN_PIXELS && amount < MEAN_CHANGE * CELL_PIXELS) return false;

    this.#grid.write(reference, cell, this.#grid.read(sample, cell, this.#cell));
    const time = this.#time;
    const run = this.#runs.get(cell) ?? { first: time, last: time, amount: 0, amountByTime: 0 };
    if (largest >= JUMP) run.amount = run.amountByTime = 0;
    run.last = time;
    run.amount += amount;
    run.amountByTime += amount * time;
    this.#runs.set(cell, run);
    return true;
  }
}
