// The recording is watched in square cells, numbered row by row. All boxes are in the pixels of a sample.
import { around, type Box, type Point, type Size } from './grey.js';

export const CELL = 8;
export const CELL_PIXELS = CELL * CELL;

/** Enough to see one word of small print appear. */
const SAMPLE_PIXELS = 480 * 270;

export class Grid implements Size {
  readonly columns: number;
  readonly rows: number;
  readonly cells: number;
  readonly width: number;
  readonly height: number;

  /** For a video of this size. */
  constructor({ width, height }: Size) {
    const scale = Math.sqrt(SAMPLE_PIXELS / (width * height));
    this.columns = Math.max(1, Math.round((width * scale) / CELL));
    this.rows = Math.max(1, Math.round((height * scale) / CELL));
    this.cells = this.columns * this.rows;
    this.width = this.columns * CELL;
    this.height = this.rows * CELL;
  }

  boxOf(cell: number): Box {
    const left = (cell % this.columns) * CELL;
    const top = Math.floor(cell / this.columns) * CELL;
    return { left, top, right: left + CELL, bottom: top + CELL };
  }

  /** In shares of the picture. */
  middleOf(cell: number): Point {
    return { x: ((cell % this.columns) + 0.5) / this.columns, y: (Math.floor(cell / this.columns) + 0.5) / this.rows };
  }

  /** Copies a cell out of a sample. */
  read(sample: Uint8Array, cell: number, into: Uint8Array): Uint8Array {
    const origin = this.#originOf(cell);
    for (let y = 0; y < CELL; y++) {
      for (let x = 0; x < CELL; x++) into[y * CELL + x] = sample[origin + y * this.width + x]!;
    }
    return into;
  }

  write(sample: Uint8Array, cell: number, from: Uint8Array): void {
    const origin = this.#originOf(cell);
    for (let y = 0; y < CELL; y++) {
      for (let x = 0; x < CELL; x++) sample[origin + y * this.width + x] = from[y * CELL + x]!;
    }
  }

  /** Each cell's brightness, from a quarter of its pixels. */
  glanceAt(sample: Uint8Array): Uint8Array {
    const levels = new Uint8Array(this.cells);
    for (let cell = 0; cell < this.cells; cell++) {
      const origin = this.#originOf(cell);
      let sum = 0;
      for (let start = origin; start < origin + CELL * this.width; start += 2 * this.width) {
        for (let at = start; at < start + CELL; at += 2) sum += sample[at]!;
      }
      levels[cell] = sum / (CELL_PIXELS / 4);
    }
    return levels;
  }

  /** Visits the cell and all within `reach` cells of it. */
  forEachNear(cell: number, reach: number, visit: (near: number) => void): void {
    const column = cell % this.columns;
    const row = Math.floor(cell / this.columns);
    for (let y = Math.max(0, row - reach); y <= Math.min(this.rows - 1, row + reach); y++) {
      for (let x = Math.max(0, column - reach); x <= Math.min(this.columns - 1, column + reach); x++) {
        visit(y * this.columns + x);
      }
    }
  }

  /** Sorts cells into groups, in each of which one leads to the next within `reach` cells. */
  groups(cells: Iterable<number>, reach: number): number[][] {
    const left = new Set(cells);
    const groups: number[][] = [];
    for (const first of left) {
      const group = [first];
      left.delete(first);
      for (const cell of group) this.forEachNear(cell, reach, (near) => left.delete(near) && group.push(near));
      groups.push(group);
    }
    return groups;
  }

  /** The boxes around the groups of touching cells that pass a test. */
  boxesWhere(test: (cell: number) => boolean): Box[] {
    const cells: number[] = [];
    for (let cell = 0; cell < this.cells; cell++) if (test(cell)) cells.push(cell);
    return this.groups(cells, 1).map((group) => around(group.map((cell) => this.boxOf(cell))));
  }

  #originOf(cell: number): number {
    return (Math.floor(cell / this.columns) * this.width + (cell % this.columns)) * CELL;
  }
}
