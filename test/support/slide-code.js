/** Down the left edge of the full-length lecture's slide runs its number in binary: the highest bit at the top, and a dark cell for 1. */
export const SLIDE_CODE = { bits: 8, width: 1 / 40 };

/** The number of the slide that fills these RGBA pixels. */
export function readSlideNumber({ data, width, height }) {
  const x = Math.floor((width * SLIDE_CODE.width) / 2);
  const bits = Array.from({ length: SLIDE_CODE.bits }, (_, cell) => {
    const y = Math.floor(((cell + 0.5) / SLIDE_CODE.bits) * height);
    return data[(y * width + x) * 4 + 1] < 128 ? 1 : 0;
  });
  return parseInt(bits.join(''), 2);
}
