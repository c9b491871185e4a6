// Tells a large letter or digit that has changed from a pointer or a pen's stroke of the same size.
import { areaOf, around, contains, grown, heightOf, median, widthOf, type Box, type Grey } from '../picture/grey.js';

/** In pixels of a sample: the least height of a letter that replaces another, and of one that has no counterpart. */
const MIN_HEIGHT = 16;
const MIN_LONE_HEIGHT = 22;
/** Ink that reaches further than this from the change is a line or a photograph. */
const MAX_REACH = 56;
/** The background is the usual grey level within this distance, and ink differs from it by so many levels. */
const SURROUNDINGS = 14;
const MIN_CONTRAST = 48;
/** The share of a letter's ink that must have changed. A pointer that touches a heading changes less. */
const MIN_CHANGED = 0.1;
/** A halo around a pointer fills more of its square than a letter does. */
const MAX_FILL = 0.72;
/** A letter is no wider than this for its height, and a halo no taller for its width. */
const MAX_ASPECT = 1.6;

interface Ink {
  box: Box;
  pixels: number;
}

function* pointsIn({ left, top, right, bottom }: Box, { width, height }: Grey): Generator<[number, number]> {
  for (let y = Math.max(0, top); y < Math.min(height, bottom); y++) {
    for (let x = Math.max(0, left); x < Math.min(width, right); x++) yield [x, y];
  }
}

const pixelAt = (x: number, y: number): Box => ({ left: x, top: y, right: x + 1, bottom: y + 1 });

/** The largest shape that a box touches. Without any, the count of pixels is 0; beside a line or a photograph, nothing. */
function inkAt(picture: Grey, place: Box): Ink | undefined {
  const levelAt = ([x, y]: [number, number]): number => picture.pixels[y * picture.width + x]!;
  const background = median([...pointsIn(grown(place, SURROUNDINGS), picture)].map(levelAt));
  const bounds = grown(place, MAX_REACH);
  const taken = new Set<number>();
  function* takeInkIn(box: Box): Generator<Box> {
    for (const [x, y] of pointsIn(box, picture)) {
      if (Math.abs(levelAt([x, y]) - background) < MIN_CONTRAST || taken.has(y * picture.width + x)) continue;
      taken.add(y * picture.width + x);
      yield pixelAt(x, y);
    }
  }

  let largest = { box: place, pixels: 0 };
  for (const first of takeInkIn(grown(place, 1))) {
    const shape = [first];
    // The loop goes on through what is added meanwhile.
    for (const pixel of shape) {
      if (!contains(bounds, pixel)) return;
      shape.push(...takeInkIn(grown(pixel, 1)));
    }
    if (shape.length > largest.pixels) largest = { box: around(shape), pixels: shape.length };
  }
  return largest;
}

function isLetter({ box, pixels }: Ink, minHeight: number): boolean {
  const isDisc = pixels > MAX_FILL * areaOf(box) && heightOf(box) < MAX_ASPECT * widthOf(box);
  return pixels > 0 && heightOf(box) >= minHeight && widthOf(box) <= MAX_ASPECT * heightOf(box) && !isDisc;
}

/** Whether the `changed` pixels are those by which one large letter differs from another, or from none. */
export function isOtherLetter(changed: Ink, pictures: [Grey, Grey]): boolean {
  const [first, second] = pictures.map((picture) => inkAt(picture, changed.box));
  if (!first || !second) return false;
  const inks = [first, second].filter(({ pixels }) => pixels);
  const [lone] = inks.length === 1 ? inks : [];
  if (lone) return isLetter(lone, MIN_LONE_HEIGHT);
  return (
    inks.length > 0 &&
    inks.every((ink) => isLetter(ink, MIN_HEIGHT) && changed.pixels >= MIN_CHANGED * ink.pixels) &&
    // Letters stand on one line, and a pointer that lies on one sticks out.
    Math.abs(first.box.top - second.box.top) + Math.abs(first.box.bottom - second.box.bottom) <= heightOf(first.box) / 2
  );
}
