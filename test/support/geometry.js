// Where things lie on the screen.
import { executeServerCommand } from '@web/test-runner-commands';
import { painted, until } from './waiting.js';

export const boxOf = (element) => element.getBoundingClientRect();

/** Whether two boxes share more than an edge. */
export const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;

/** The rectangle of the slide's own picture, without the bands beside it, and with what a zoom has pushed out of view. */
export function slideBox(player) {
  const image = player.shadowRoot.querySelector('[part~=slide] img');
  const box = boxOf(image);
  const scale = Math.min(box.width / image.naturalWidth, box.height / image.naturalHeight);
  const [width, height] = [image.naturalWidth * scale, image.naturalHeight * scale];
  const across = parseFloat(getComputedStyle(image).objectPosition) / 100;
  return new DOMRect(box.x + (box.width - width) * across, box.y + (box.height - height) / 2, width, height);
}

/** Which place of the slide is at a point, as shares of the slide's width and height. */
export function placeOnSlide(player, [x, y]) {
  const { left, top, width, height } = slideBox(player);
  return [(x - left) / width, (y - top) / height];
}

export async function resize(width, height) {
  await executeServerCommand('resize', { width, height });
  await until(() => innerWidth === width && innerHeight === height);
  await painted();
}
