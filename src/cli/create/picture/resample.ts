import { heightOf, wholeOf, widthOf, type Box, type Grey, type Size } from './grey.js';

/** Gives any part of a picture at any size, each pixel the exact mean of what it covers, from a summed-area table. */
export class Resampler implements Size {
  readonly width: number;
  readonly height: number;
  readonly #sums: Int32Array;

  constructor({ width, height, pixels }: Grey) {
    this.width = width;
    this.height = height;
    const stride = width + 1;
    const sums = (this.#sums = new Int32Array(stride * (height + 1)));
    for (let y = 0; y < height; y++) {
      let row = 0;
      for (let x = 0; x < width; x++) {
        row += pixels[y * width + x]!;
        sums[(y + 1) * stride + x + 1] = sums[y * stride + x + 1]! + row;
      }
    }
  }

  /** What lies outside the picture repeats its edge. */
  take(box: Box, { width, height }: Size): Grey {
    const columns = spansOf(box.left, widthOf(box), width, this.width);
    const rows = spansOf(box.top, heightOf(box), height, this.height);
    const pixels = new Uint8Array(width * height);
    const band = new Float64Array(this.width + 1);
    const [firstColumn, lastColumn] = [Math.floor(columns[0]!), Math.ceil(columns.at(-1)!)];
    for (let y = 0; y < height; y++) {
      const [top, bottom] = [rows[2 * y]!, rows[2 * y + 1]!];
      this.#sumBand(top, bottom, band, firstColumn, lastColumn);
      for (let x = 0; x < width; x++) {
        const left = columns[2 * x]!;
        const right = columns[2 * x + 1]!;
        const sum = interpolate(band, right) - interpolate(band, left);
        pixels[y * width + x] = sum / ((right - left) * (bottom - top)) + 0.5;
      }
    }
    return { width, height, pixels };
  }

  /** Fills `band` with the sums of what lies between two heights and left of each column. */
  #sumBand(top: number, bottom: number, band: Float64Array, firstColumn: number, lastColumn: number): void {
    const sums = this.#sums;
    const stride = this.width + 1;
    const upper = Math.floor(top) * stride;
    const lower = Math.floor(bottom) * stride;
    const upperPart = top % 1;
    const lowerPart = bottom % 1;
    for (let x = firstColumn; x <= lastColumn; x++) {
      const above = sums[upper + x]! * (1 - upperPart) + sums[upper + stride + x]! * upperPart;
      band[x] = sums[lower + x]! * (1 - lowerPart) + sums[lower + stride + x]! * lowerPart - above;
    }
  }
}

export const resized = (picture: Grey, size: Size): Grey => new Resampler(picture).take(wholeOf(picture), size);

function interpolate(values: Float64Array, position: number): number {
  const index = Math.floor(position);
  return values[index]! + (values[index + 1]! - values[index]!) * (position - index);
}

/** The start and the end of each of `count` equal spans, moved to lie just within 0 and `limit`. */
function spansOf(from: number, length: number, count: number, limit: number): Float64Array {
  const end = limit - 1e-3;
  const step = Math.min(length / count, end);
  const spans = new Float64Array(2 * count);
  for (let index = 0; index < count; index++) {
    spans[2 * index] = Math.max(0, Math.min(from + index * step, end - step));
    spans[2 * index + 1] = spans[2 * index]! + step;
  }
  return spans;
}
