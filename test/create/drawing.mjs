// Grey pictures, `{ width, height, pixels }`, and the few shapes that a simulated recording needs.

/** Numbers from 0 up to 1, the same for the same seed. */
export function randomFrom(seed) {
  let state = (seed * 7919 + 1) % 2147483647;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  next();
  return next;
}

export const blank = (width, height, shade = 0) => ({ width, height, pixels: Buffer.alloc(width * height, shade) });

export function fillBox({ width, height, pixels }, x, y, wide, high, shade) {
  const [left, right] = [x, x + wide].map((edge) => Math.max(0, Math.min(width, Math.round(edge))));
  for (let row = Math.max(0, Math.round(y)); row < Math.min(height, y + high); row++) {
    pixels.fill(shade, row * width + left, row * width + right);
  }
}

export function fillOval(picture, x, y, across, down, shade) {
  for (let row = Math.ceil(y - down); row <= y + down; row++) {
    const half = across * Math.sqrt(Math.max(0, 1 - ((row - y) / down) ** 2));
    fillBox(picture, x - half, row, 2 * half, 1, shade);
  }
}

export function paste(picture, { width, height, pixels }, x, y) {
  for (let row = 0; row < height; row++) {
    pixels.copy(picture.pixels, (y + row) * picture.width + x, row * width, (row + 1) * width);
  }
}

export function crop(picture, x, y, width, height) {
  const part = blank(width, height);
  for (let row = 0; row < height; row++) {
    const start = (y + row) * picture.width + x;
    picture.pixels.copy(part.pixels, row * width, start, start + width);
  }
  return part;
}

/** Stands in for a photograph: smooth noise at several scales, with hard edges along one of its contours. */
export function photograph(width, height, random) {
  const sums = new Float32Array(width * height);
  for (let cells = 2; cells <= 64; cells *= 2) {
    const knots = Float32Array.from({ length: (cells + 1) ** 2 }, () => (random() - 0.5) / cells ** 0.7);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const [u, v] = [(x * cells) / width, (y * cells) / height];
        const at = Math.floor(v) * (cells + 1) + Math.floor(u);
        const along = (from) => knots[from] + (knots[from + 1] - knots[from]) * (u % 1);
        sums[y * width + x] += along(at) + (along(at + cells + 1) - along(at)) * (v % 1);
      }
    }
  }
  const pixels = Uint8ClampedArray.from(sums, (sum) => 95 + 170 * sum + (sum > 0.05 ? 35 : 0));
  return { width, height, pixels: Buffer.from(pixels.buffer) };
}
