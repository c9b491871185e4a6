import type { Box, Size } from '../picture/grey.js';
import type { Resampler } from '../picture/resample.js';

/**
 * A picture's edges: how much lighter or darker each pixel is than its surroundings. That is the same under another
 * brightness, and gives a page's print more weight than its background.
 */
export type Detail = Int8Array;

/** The sizes at which pages are compared, whatever their shape: to find them, to choose a few, and to tell those apart. */
export const LEVELS = {
  coarse: { width: 28, height: 21 },
  medium: { width: 64, height: 48 },
  /** In place of `fine`, for a filmed screen. */
  soft: { width: 128, height: 96 },
  fine: { width: 256, height: 192 },
} satisfies Record<string, Size>;

export type Level = keyof typeof LEVELS;

/** The contrast that gives half of the most. Stronger edges are held back, so that a webcam's do not outweigh the print. */
const HALF_CONTRAST = 24;

/** Mixes each pixel with its eight neighbours, by the weights 1, 2, 1 in each direction. The rim stays as it is. */
function blurred(values: Float32Array, { width, height }: Size): Float32Array {
  const result = values.slice();
  for (let y = 1; y < height - 1; y++) {
    const start = y * width;
    let left = values[start - width]! + 2 * values[start]! + values[start + width]!;
    let middle = values[start + 1 - width]! + 2 * values[start + 1]! + values[start + 1 + width]!;
    for (let at = start + 1; at < start + width - 1; at++) {
      const right = values[at + 1 - width]! + 2 * values[at + 1]! + values[at + 1 + width]!;
      result[at] = (left + 2 * middle + right) / 16;
      left = middle;
      middle = right;
    }
  }
  return result;
}

export function detailOf(picture: Resampler, box: Box, level: Level): Detail {
  const size = LEVELS[level];
  const { width, height } = size;
  const sharp = new Float32Array(picture.take(box, size).pixels);
  // Blur lets a place that is only roughly right be found. And a recording is never as sharp as its page: unless both
  // are blurred, black print is taken for grey.
  const values = level === 'medium' ? sharp : blurred(sharp, size);
  const surroundings = blurred(values, size);
  // The rim stays empty: it may hold some of what is around the page.
  const rim = { coarse: 1, medium: 1, soft: 2, fine: 3 }[level];
  const detail = new Int8Array(width * height);
  for (let y = rim; y < height - rim; y++) {
    for (let at = y * width + rim; at < (y + 1) * width - rim; at++) {
      const contrast = values[at]! - surroundings[at]!;
      detail[at] = (127 * contrast) / (Math.abs(contrast) + HALF_CONTRAST);
    }
  }
  return detail;
}

export function dot(a: Detail, b: Detail): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at]! * b[at]!;
  return sum;
}

export const lengthOf = (detail: Detail): number => Math.sqrt(dot(detail, detail)) || 1;
