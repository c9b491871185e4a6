import { CELL_PIXELS, type Grid } from '../picture/cells.js';
import { median } from '../picture/grey.js';
import { RATE } from '../picture/samples.js';

/** The grain is measured over this many samples, and taken to be as strong as in this share of them at most. */
const MEMORY = 15 * RATE;
const USUAL = 0.75;

/** A cell has changed when its mean difference, or that of a few of its pixels, is above a multiple of the grain and some of the camera's grey levels. */
const MEAN = { grains: 1.7, levels: 2.5 };
const PIXEL = { grains: 4.5, levels: 12 };
const MIN_PIXELS = 3;

/** Takes the grain out of a camera's samples: a cell keeps its pixels until they change by more than grain does. */
export class GrainFilter {
  readonly #grid: Grid;
  readonly #stretch: number;
  /** For each of the latest samples, the usual difference of a pixel from the one that is kept. */
  #grains: number[] = [];
  #kept?: Buffer;

  /** `stretch` is the factor by which the samples' contrast has been raised. */
  constructor(grid: Grid, stretch: number) {
    this.#stretch = stretch;
    this.#grid = grid;
  }

  clean(sample: Buffer): Buffer {
    const grid = this.#grid;
    const kept = (this.#kept = Buffer.from(this.#kept ?? sample));
    const grain = this.#grains.toSorted((a, b) => a - b)[Math.floor(USUAL * this.#grains.length)] ?? 0;
    const [meanLimit, pixelLimit] = [MEAN, PIXEL].map(({ grains, levels }) => grains * grain + levels * this.#stretch);
    const [fresh, old] = [new Uint8Array(CELL_PIXELS), new Uint8Array(CELL_PIXELS)];
    const means: number[] = [];
    for (let cell = 0; cell < grid.cells; cell++) {
      grid.read(sample, cell, fresh);
      grid.read(kept, cell, old);
      let [sum, pixels] = [0, 0];
      for (let at = 0; at < CELL_PIXELS; at++) {
        const difference = Math.abs(fresh[at]! - old[at]!);
        sum += difference;
        if (difference > pixelLimit!) pixels++;
      }
      const mean = sum / CELL_PIXELS;
      if (pixels >= MIN_PIXELS || mean > meanLimit!) grid.write(kept, cell, fresh);
      means.push(mean);
    }
    this.#grains = [...this.#grains.slice(1 - MEMORY), median(means)];
    return kept;
  }
}
