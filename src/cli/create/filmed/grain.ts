import { CELL, CELL_PIXELS, type Grid } from '../picture/cells.js';
import { median, quantile } from '../picture/grey.js';
import { RATE } from '../picture/samples.js';

/** The grain is measured over this many samples, and taken to be as strong as in this share of them at most. */
const MEMORY = 15 * RATE;
const USUAL = 0.75;

/** A cell has changed when its mean difference, or that of a few of its pixels, is above a multiple of the grain and some of the camera's grey levels. */
const MEAN = { grains: 1.7, levels: 2.5 };
const PIXEL = { grains: 4.5, levels: 12 };
const MIN_PIXELS = 3;
/** A new slide changes this share of the cells at once, beyond what was moving. */
const MIN_NEW_SLIDE = 0.04;

/** Takes the grain out of a camera's samples: a cell keeps its pixels until they change by more than grain does. */
export class GrainFilter {
  readonly #grid: Grid;
  readonly #stretch: number;
  /** For each of the latest samples, the usual difference of a pixel from the one that is kept. */
  #grains: number[] = [];
  #kept?: Buffer;
  /** How many cells changed in the last sample. */
  #changed = 0;

  /** `stretch` is the factor by which the samples' contrast has been raised. */
  constructor(grid: Grid, stretch: number) {
    this.#stretch = stretch;
    this.#grid = grid;
  }

  clean(sample: Buffer): Buffer {
    const grid = this.#grid;
    const kept = (this.#kept = Buffer.from(this.#kept ?? sample));
    const grain = this.#grains.length ? quantile(this.#grains, USUAL) : 0;
    const [meanLimit, pixelLimit] = [MEAN, PIXEL].map(({ grains, levels }) => grains * grain + levels * this.#stretch);
    const { sums, outliers } = this.#compare(sample, kept, pixelLimit!);
    const changed = [...sums.keys()].filter(
      (cell) => outliers[cell]! >= MIN_PIXELS || sums[cell]! > meanLimit! * CELL_PIXELS,
    );
    // The palest print of a new slide differs by no more than grain does, so all of it is taken.
    if (changed.length - this.#changed >= MIN_NEW_SLIDE * grid.cells) kept.set(sample);
    const pixels = new Uint8Array(CELL_PIXELS);
    for (const cell of changed) grid.write(kept, cell, grid.read(sample, cell, pixels));
    this.#changed = changed.length;
    this.#grains = [...this.#grains.slice(1 - MEMORY), median(sums) / CELL_PIXELS];
    return kept;
  }

  /** For each cell, the sum of its pixels' differences, and how many of them are over the limit. */
  #compare(sample: Buffer, kept: Buffer, limit: number): { sums: Uint16Array; outliers: Uint8Array } {
    const { cells, columns, height } = this.#grid;
    const [sums, outliers] = [new Uint16Array(cells), new Uint8Array(cells)];
    for (let y = 0, at = 0; y < height; y++) {
      const first = Math.floor(y / CELL) * columns;
      for (let cell = first; cell < first + columns; cell++) {
        let sum = 0;
        for (const end = at + CELL; at < end; at++) {
          const difference = Math.abs(sample[at]! - kept[at]!);
          sum += difference;
          if (difference > limit) outliers[cell]!++;
        }
        sums[cell]! += sum;
      }
    }
    return { sums, outliers };
  }
}
