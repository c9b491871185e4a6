import { readSlide } from './slide-colours.js';

/** The test slide in a picture of its box, read beside the digit in its middle and clear of any bars around it. */
export function slideIn({ data, width, height }) {
  const at = (Math.floor(height / 2) * width + Math.floor(width * 0.3)) * 4;
  return readSlide(data.subarray(at, at + 3));
}
