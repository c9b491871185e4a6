export interface Size {
  width: number;
  height: number;
}

/** A picture with one byte for each pixel, row by row. */
export interface Grey extends Size {
  pixels: Uint8Array;
}

export interface Point {
  x: number;
  y: number;
}

/** `right` and `bottom` are just outside. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const wholeOf = ({ width, height }: Size): Box => ({ left: 0, top: 0, right: width, bottom: height });
export const widthOf = ({ left, right }: Box): number => right - left;
export const heightOf = ({ top, bottom }: Box): number => bottom - top;
export const areaOf = (box: Box): number => widthOf(box) * heightOf(box);

export const around = (boxes: Box[]): Box =>
  boxes.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }));

export const grown = ({ left, top, right, bottom }: Box, across: number, down = across): Box => ({
  left: left - across,
  top: top - down,
  right: right + across,
  bottom: bottom + down,
});

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const contains = (outer: Box, inner: Box): boolean =>
  outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right && outer.bottom >= inner.bottom;

/** The value that has this share of the values below it. */
export const quantile = (values: ArrayLike<number>, share: number): number =>
  new Float32Array(values).sort()[Math.floor(share * values.length)]!;

export const median = (values: ArrayLike<number>): number => quantile(values, 0.5);

export interface Range {
  darkest: number;
  lightest: number;
}

export function rangeOf(pixels: Uint8Array): Range {
  let darkest = 255;
  let lightest = 0;
  for (const level of pixels) {
    darkest = Math.min(darkest, level);
    lightest = Math.max(lightest, level);
  }
  return { darkest, lightest };
}

/** In how many places two pictures differ by more than `tolerance` grey levels. */
export const countDiffering = (a: Uint8Array, b: Uint8Array, tolerance: number): number =>
  a.reduce((count, level, at) => count + Number(Math.abs(level - b[at]!) > tolerance), 0);

/** Grey levels that differ by no more than this are one colour, give or take compression. */
const SAME_COLOUR = 2;

/** The picture without the plain bars around it. */
function contentOf({ pixels, width, height }: Grey): Box | undefined {
  const box = { left: width, top: height, right: 0, bottom: 0 };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (Math.abs(pixels[y * width + x]! - pixels[0]!) <= 4 * SAME_COLOUR) continue;
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x + 1);
      box.top = Math.min(box.top, y);
      box.bottom = y + 1;
    }
  }
  return box.right > 0 ? box : undefined;
}

const MIN_BACKGROUND = 0.3;

/** Whether much of a picture has one colour, as a drawn slide has and a photograph has not. */
export function hasPlainBackground(picture: Grey): boolean {
  const box = contentOf(picture);
  if (!box) return true;
  const counts = new Uint32Array(256);
  for (let y = box.top; y < box.bottom; y++) {
    for (let x = box.left; x < box.right; x++) counts[picture.pixels[y * picture.width + x]!]!++;
  }
  const near = (level: number): number =>
    counts.subarray(level, level + SAME_COLOUR + 1).reduce((sum, count) => sum + count);
  return counts.some((_, level) => near(level) >= MIN_BACKGROUND * areaOf(box));
}
