// Real keys, a real pointer and real fingers. A point is `[x, y]` in the viewport, as `pointIn` gives it.
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { painted, until } from './waiting.js';

export async function widen() {
  await executeServerCommand('resize', { width: 1280, height: 900 });
  await until(() => innerWidth === 1280);
}

export async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
  await painted();
}

export async function type(text) {
  await sendKeys({ type: text });
  await painted();
}

export function pointIn(element, across = 0.5, down = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width * across), Math.round(y + height * down)];
}

export async function hover(element, ...where) {
  await sendMouse({ type: 'move', position: pointIn(element, ...where) });
  await painted();
}

export async function click(element, ...where) {
  element.scrollIntoView({ block: 'nearest' });
  await sendMouse({ type: 'click', position: pointIn(element, ...where) });
  await painted();
}

/** In Chromium. */
export async function doubleClick(element) {
  const [x, y] = pointIn(element);
  await executeServerCommand('double-click', { x, y });
  await painted();
}

export async function drag(from, to) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: to });
  await sendMouse({ type: 'up' });
  await painted();
}

/** A key of any keyboard, in Chromium: `pressKey({ key: 'л', code: 'KeyK' })` is K on a Russian one. */
export async function pressKey(key) {
  await executeServerCommand('key', key);
  await painted();
}

/** Turns the wheel over a point, in Chromium: `{ deltaX, deltaY, modifiers }`. */
export async function wheel([x, y], turn) {
  await executeServerCommand('wheel', { x, y, ...turn });
  await painted();
}

/** Makes Chromium a device with a touch screen and no mouse, or the reverse. It outlasts the test, so turn it off. */
export async function touchScreen(enabled) {
  await executeServerCommand('touch-screen', enabled);
  await until(() => matchMedia('(pointer: coarse)').matches === enabled);
}

/** Any sequence of touch events, in Chromium: see commands.mjs. Fingers stay down until a `touchEnd`. */
export async function touch(steps) {
  await executeServerCommand('touch', steps);
  await painted();
}

const tapAt = (point, at) => [
  { type: 'touchStart', points: [point], at },
  { type: 'touchEnd', at: at + 30 },
];

export const tap = (point) => touch(tapAt(point, 0));
export const doubleTap = (point) => touch([...tapAt(point, 0), ...tapAt(point, 120)]);

const MOVES = 10;

/** Moves each finger in a straight line. With `lift: false` they stay down. */
function moveFingers(from, to, { milliseconds = 200, lift = true } = {}) {
  const pointsAt = (share) => from.map(([x, y], i) => [x + (to[i][0] - x) * share, y + (to[i][1] - y) * share]);
  const shares = Array.from({ length: MOVES }, (_, i) => (i + 1) / MOVES);
  return touch([
    { type: 'touchStart', points: from },
    ...shares.map((share) => ({ type: 'touchMove', points: pointsAt(share), at: share * milliseconds })),
    ...(lift ? [{ type: 'touchEnd', at: milliseconds }] : []),
  ]);
}

export const swipe = (from, to, options) => moveFingers([from], [to], options);

/** Two fingers, level with each other round a point, go from one distance apart to another. */
export function pinch([x, y], fromDistance, toDistance, options) {
  const fingers = (distance) => [-1, 1].map((side) => [x + (side * distance) / 2, y]);
  return moveFingers(fingers(fromDistance), fingers(toDistance), options);
}
