import type { Grid } from '../picture/cells.js';
import { median, quantile, type Grey } from '../picture/grey.js';

/** The grey levels in which a projector's black and white reach the camera. */
export interface Levels {
  black: number;
  white: number;
}

/** The share of the pixels that may be darker than black, or lighter than white. */
const OUTLIERS = 0.004;
/** More would bring up the noise with the print. */
const MAX_STRETCH = 5;
/** Beyond this, the slide itself is darker or lighter than usual, and not the camera's exposure. */
const MAX_GAIN = 1.35;

/** A person in front may be darker than any print. Black is therefore taken from this upper share of the screen. */
const ABOVE_HEADS = 0.3;

/** From straightened frames. */
export function levelsOf(frames: Grey[]): Levels {
  const black = median(frames.map(({ pixels }) => quantile(pixels.subarray(0, ABOVE_HEADS * pixels.length), OUTLIERS)));
  const white = median(frames.map(({ pixels }) => quantile(pixels, 1 - OUTLIERS)));
  const lacking = Math.max(0, 255 / MAX_STRETCH - (white - black));
  return { black: black - lacking / 2, white: white + lacking / 2 };
}

/** `gain` brightens or darkens the picture first. */
function stretch(pixels: Uint8Array, { black, white }: Levels, gain = 1): Buffer {
  const table = new Uint8ClampedArray(256).map((_, level) => (255 * (gain * level - black)) / (white - black));
  const result = Buffer.allocUnsafe(pixels.length);
  for (let at = 0; at < pixels.length; at++) result[at] = table[pixels[at]!]!;
  return result;
}

export const stretched = (picture: Grey, levels: Levels): Grey => ({
  ...picture,
  pixels: stretch(picture.pixels, levels),
});

/** Gives a function that makes a filmed screen's samples steady in brightness and full in contrast. `typical` has their size. */
export function evenLight(grid: Grid, typical: Grey, levels: Levels): (sample: Buffer) => Buffer {
  const usual = grid.glanceAt(typical.pixels);
  return (sample) => {
    // This undoes the camera's automatic exposure.
    const gain = median(new Float32Array(grid.glanceAt(sample)).map((level, cell) => (usual[cell]! + 1) / (level + 1)));
    return stretch(sample, levels, Math.max(1 / MAX_GAIN, Math.min(MAX_GAIN, gain)));
  };
}
