import type { Size } from '../../media/size.js';

export interface Box extends Size {
  x: number;
  y: number;
}

/** Luma and the two chromas, in BT.709's limited range. */
export type Colour = readonly [number, number, number];

/** A frame in YUV 4:2:0, on which others are placed. The numbers of every box are even. */
export class Canvas {
  readonly bytes: Buffer;
  readonly #size: Size;

  constructor(size: Size) {
    this.#size = size;
    this.bytes = Buffer.alloc(size.width * size.height * 1.5);
  }

  fill(box: Box, colour: Colour): void {
    this.#eachRow(box, (at, length, plane) => this.bytes.fill(colour[plane]!, at, at + length));
  }

  /** `frame` has the size of the box. */
  place(box: Box, frame: Buffer): void {
    let read = 0;
    this.#eachRow(box, (at, length) => (read += frame.copy(this.bytes, at, read, read + length)));
  }

  /** In the order in which a frame of that size holds its rows. */
  #eachRow({ x, y, width, height }: Box, visit: (at: number, length: number, plane: number) => void): void {
    let planeStart = 0;
    for (const [plane, divisor] of [1, 2, 2].entries()) {
      const stride = this.#size.width / divisor;
      for (let row = y / divisor; row < (y + height) / divisor; row++) {
        visit(planeStart + row * stride + x / divisor, width / divisor, plane);
      }
      planeStart += (stride * this.#size.height) / divisor;
    }
  }
}
