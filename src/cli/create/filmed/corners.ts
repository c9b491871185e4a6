// The corners of a filmed screen, as a user writes them.
import type { Point, Size } from '../picture/grey.js';
import { encloses, sizeOf, type Quad } from '../picture/quad.js';

const NUMBER = /^-?\d+(\.\d+)?%?$/;
/** As a share of the picture: how far outside it a corner may lie. */
const MAX_OUTSIDE = 0.25;
const MIN_PIXELS = 48;

/** Reads `x,y` four times, in pixels or with `%`, in any order of the corners. */
export function readCorners(text: string, picture: Size | undefined): Quad {
  const refusal = (reason: string): Error => new Error(`--corners "${text}": ${reason}.`);
  if (!picture) throw refusal('the recording has no picture');
  const words = text.split(/[\s,;:x()]+/).filter(Boolean);
  if (words.length !== 8 || !words.every((word) => NUMBER.test(word)))
    throw refusal('give four corners as x,y in pixels from the top left, such as "310,45 980,110 990,520 300,580"');
  const shareOf = (word: string, whole: number): number => parseFloat(word) / (word.endsWith('%') ? 100 : whole);
  const points = [0, 2, 4, 6].map((at): Point => ({
    x: shareOf(words[at]!, picture.width),
    y: shareOf(words[at + 1]!, picture.height),
  }));
  if (points.some(({ x, y }) => Math.min(x, y, 1 - x, 1 - y) < -MAX_OUTSIDE))
    throw refusal(`a corner is far outside the picture, which has ${picture.width} by ${picture.height} pixels`);

  points.sort((a, b) => a.y - b.y);
  const upper = points.slice(0, 2).sort((a, b) => a.x - b.x);
  const lower = points.slice(2).sort((a, b) => b.x - a.x);
  const quad = [...upper, ...lower] as Quad;
  const { width, height } = sizeOf(quad, picture);
  if (Math.min(width, height) < MIN_PIXELS)
    throw refusal(`the screen must be at least ${MIN_PIXELS} pixels wide and high`);
  if (!quad.every((corner) => encloses(quad, corner))) throw refusal('these are not the corners of a screen');
  return quad;
}

export const formatCorners = (quad: Quad, { width, height }: Size): string =>
  quad.map(({ x, y }) => `${Math.round(x * width)},${Math.round(y * height)}`).join(' ');
