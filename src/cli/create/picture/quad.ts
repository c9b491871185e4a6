// A rectangle seen at an angle.
import type { Box, Grey, Point, Size } from './grey.js';
import { resized } from './resample.js';

/** Corners, clockwise from the top left, in shares of the picture's width and height. */
export type Quad = [Point, Point, Point, Point];

/** Gives the function that takes shares of the rectangle to their place in the picture. */
function projectionOf([a, b, c, d]: Quad): (u: number, v: number) => Point {
  const [skewX, skewY] = [a.x - b.x + c.x - d.x, a.y - b.y + c.y - d.y];
  const determinant = (b.x - c.x) * (d.y - c.y) - (d.x - c.x) * (b.y - c.y);
  const depthByU = (skewX * (d.y - c.y) - (d.x - c.x) * skewY) / determinant;
  const depthByV = ((b.x - c.x) * skewY - skewX * (b.y - c.y)) / determinant;
  return (u, v) => {
    const depth = 1 + depthByU * u + depthByV * v;
    return {
      x: (a.x + (b.x * (1 + depthByU) - a.x) * u + (d.x * (1 + depthByV) - a.x) * v) / depth,
      y: (a.y + (b.y * (1 + depthByU) - a.y) * u + (d.y * (1 + depthByV) - a.y) * v) / depth,
    };
  };
}

/** The corners of a box that is given in shares of the rectangle. It may reach beyond it. */
export function partOf(quad: Quad, { left, top, right, bottom }: Box): Quad {
  const at = projectionOf(quad);
  return [at(left, top), at(right, top), at(right, bottom), at(left, bottom)];
}

export function boundsOf(quad: Quad): Box {
  const [xs, ys] = [quad.map(({ x }) => x), quad.map(({ y }) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** Whether a point is on the inner side of all four sides. */
export const encloses = (quad: Quad, { x, y }: Point): boolean =>
  quad.every((from, index) => {
    const to = quad[(index + 1) % 4]!;
    return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x) >= -Number.EPSILON;
  });

/** The mean lengths of opposite sides, in the pixels of a picture of this size. */
export function sizeOf([a, b, c, d]: Quad, { width, height }: Size): Size {
  const length = (from: Point, to: Point): number => Math.hypot((to.x - from.x) * width, (to.y - from.y) * height);
  return { width: (length(a, b) + length(d, c)) / 2, height: (length(a, d) + length(b, c)) / 2 };
}

/** The picture, made smaller until the quad is no wider than `width`, so that `straightened` passes over no pixel. */
export function shrunkFor(picture: Grey, quad: Quad, width: number): Grey {
  const scale = Math.min(1, width / sizeOf(quad, picture).width);
  const size = { width: Math.round(picture.width * scale), height: Math.round(picture.height * scale) };
  return resized(picture, size);
}

/** What is within the quad, as seen from the front. What lies outside the picture repeats its edge. */
export function straightened(picture: Grey, quad: Quad, { width, height }: Size): Grey {
  const at = projectionOf(quad);
  const source = picture.pixels;
  const pixels = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const point = at((column + 0.5) / width, (row + 0.5) / height);
      const x = Math.max(0, Math.min(picture.width - 1.001, point.x * picture.width - 0.5));
      const y = Math.max(0, Math.min(picture.height - 1.001, point.y * picture.height - 0.5));
      const above = Math.floor(y) * picture.width + Math.floor(x);
      const below = above + picture.width;
      const [across, down] = [x - Math.floor(x), y - Math.floor(y)];
      const upper = source[above]! + (source[above + 1]! - source[above]!) * across;
      const lower = source[below]! + (source[below + 1]! - source[below]!) * across;
      pixels[row * width + column] = upper + (lower - upper) * down + 0.5;
    }
  }
  return { width, height, pixels };
}
