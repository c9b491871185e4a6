import type { Grid } from '../picture/cells.js';
import { median, type Grey, type Levels } from '../picture/grey.js';

/** The share of the pixels that may be darker than black, or lighter than white. */
const OUTLIERS = 0.004;
/** More would bring up the noise with the print. */
const MAX_STRETCH = 5;
/** Beyond this, the slide itself is darker or lighter than usual, and not the camera's exposure. */
const MAX_GAIN = 1.35;
/** In the camera's grey levels. A pixel that has moved less than this keeps its value. */
const NOISE = 6;

/** From straightened frames. The median frame counts, since a person in front may be darker than any print. */
export function levelsOf(frames: Grey[]): Levels {
  const sorted = frames.map(({ pixels }) => pixels.slice().sort());
  const levelAt = (share: number): number => median(sorted.map((levels) => levels[Math.floor(share * levels.length)]!));
  const [black, white] = [levelAt(OUTLIERS), levelAt(1 - OUTLIERS)];
  const lacking = Math.max(0, 255 / MAX_STRETCH - (white - black));
  return { black: black - lacking / 2, white: white + lacking / 2 };
}

export function stretched(picture: Grey, { black, white }: Levels): Grey {
  const levels = Uint8ClampedArray.from({ length: 256 }, (_, level) => (255 * (level - black)) / (white - black));
  return { ...picture, pixels: picture.pixels.map((level) => levels[level]!) };
}

/** Makes the samples of a filmed screen like a screen recording's: of steady brightness, with full contrast, and without grain. */
export class Light {
  readonly #grid: Grid;
  readonly #levels: Levels;
  readonly #usual: Uint8Array;
  readonly #held: Float32Array;

  /** `typical` has the size of a sample. */
  constructor(grid: Grid, typical: Grey, levels: Levels) {
    this.#grid = grid;
    this.#levels = levels;
    this.#usual = grid.glanceAt(typical.pixels);
    this.#held = new Float32Array(typical.pixels.length).fill(-Infinity);
  }

  even(sample: Uint8Array): Buffer {
    const { black, white } = this.#levels;
    const held = this.#held;
    const gain = this.#gainFor(sample);
    const stretch = 255 / (white - black);
    const even = new Uint8ClampedArray(sample.length);
    for (let at = 0; at < sample.length; at++) {
      const level = sample[at]! * gain;
      if (Math.abs(level - held[at]!) > NOISE) held[at] = level;
      even[at] = (held[at]! - black) * stretch;
    }
    return Buffer.from(even.buffer);
  }

  /** Undoes the camera's automatic exposure. */
  #gainFor(sample: Uint8Array): number {
    const gains = Array.from(this.#grid.glanceAt(sample), (level, cell) => (this.#usual[cell]! + 1) / (level + 1));
    return Math.max(1 / MAX_GAIN, Math.min(MAX_GAIN, median(gains)));
  }
}
