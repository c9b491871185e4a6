// Simulates what a camera sees of a lecture room: a projection screen at an angle, and a person who walks before it.
import { crop, fillBox, fillOval, photograph } from './drawing.mjs';

/** The function that takes a point of the picture to shares of the screen, whose corners run clockwise from the top left. */
function towardsScreen([[x0, y0], [x1, y1], [x2, y2], [x3, y3]]) {
  const [sumX, sumY] = [x0 - x1 + x2 - x3, y0 - y1 + y2 - y3];
  const divisor = (x1 - x2) * (y3 - y2) - (x3 - x2) * (y1 - y2);
  const g = (sumX * (y3 - y2) - (x3 - x2) * sumY) / divisor;
  const h = ((x1 - x2) * sumY - sumX * (y1 - y2)) / divisor;
  const [a, b, d, e] = [x1 - x0 + g * x1, x3 - x0 + h * x3, y1 - y0 + g * y1, y3 - y0 + h * y3];
  return (x, y) => {
    const [p, q, r, s] = [a - g * x, b - h * x, d - g * y, e - h * y];
    const determinant = p * s - q * r;
    return [((x - x0) * s - q * (y - y0)) / determinant, (p * (y - y0) - (x - x0) * r) / determinant];
  };
}

/** Where a person's feet are, as a share of the width: they walk to some place, and stay there for a while. */
function walk(random, [left, right], seconds) {
  const stays = [];
  for (let time = 0, place = left; time <= seconds;) {
    const next = left + (right - left) * (random() < 0.4 ? 0.08 * random() : random());
    const [leaves, lasts] = [time + 1 + 7 * random(), 0.5 + 6 * Math.abs(next - place)];
    stays.push({ place, next, leaves, lasts });
    [time, place] = [leaves + lasts, next];
  }
  return (time) => {
    const { place, next, leaves, lasts } = stays.find((stay) => time <= stay.leaves + stay.lasts);
    const share = Math.max(0, (time - leaves) / lasts);
    return place + ((next - place) * (1 - Math.cos(Math.PI * share))) / 2;
  };
}

/** Sways, keeps quite still now and then, and sometimes points at the slide. */
export function drawPerson(picture, x, tall, time, shade = 45) {
  const moved = time - Math.floor(time / 13) * 4 - Math.max(0, (time % 13) - 9);
  const middle = x + tall * 0.012 * (Math.sin(moved * 1.7) + Math.sin(moved * 4.1));
  const top = picture.height - tall;
  fillOval(picture, middle, top + 0.62 * tall, 0.13 * tall, 0.46 * tall, shade);
  fillOval(picture, middle, top + 0.09 * tall, 0.06 * tall, 0.09 * tall, 140);
  fillOval(picture, middle, top + 0.03 * tall, 0.055 * tall, 0.04 * tall, 30);
  const raised = Math.max(0, Math.min(1, 3 - Math.abs((time % 11) - 6) * 2));
  const angle = (Math.PI / 2) * (1 - 1.35 * raised) + 0.1 * Math.sin(moved * 5);
  for (let along = 0; along < 0.38; along += 0.02) {
    const [across, down] = [0.08 + along * Math.cos(angle), 0.28 + along * Math.sin(angle)];
    fillOval(picture, middle + across * tall, top + down * tall, 0.028 * tall, 0.028 * tall, shade);
  }
}

/**
 * Gives a function that films a slide, which is a picture of any size, at some time.
 *
 * `corners` are shares of the picture, clockwise from the top left. `light` is how black and white come out on the screen's
 * brightest place, `wall` how bright the room is, and `lens` by what share of the picture its corners are bent inwards.
 * The person is `tall`, as a share of the height, and `walks` between two shares of the width.
 */
export function filming({ width, height, seconds }, options, random) {
  const { corners, light: [black, white] = [120, 225], wall = 0.7, lens = 0 } = options;
  const { tall = 0.68, walks = [0.08, 0.75], clothes } = options;
  const room = photograph(width, height, random);
  room.pixels.forEach((level, at) => (room.pixels[at] = level * wall));
  // A whiteboard and a door, which have four corners too.
  fillBox(room, 0.01 * width, 0.3 * height, 0.13 * width, 0.3 * height, 190 * wall);
  fillBox(room, 0.88 * width, 0.35 * height, 0.1 * width, 0.65 * height, 50 * wall);

  const onScreen = towardsScreen(corners);
  const lit = [];
  for (let at = 0; at < width * height; at++) {
    const [x, y] = [((at % width) + 0.5) / width - 0.5, (Math.floor(at / width) + 0.5) / height - 0.5];
    const bend = 1 + 4 * lens * (x * x + y * y);
    const [u, v] = onScreen(0.5 + x * bend, 0.5 + y * bend);
    const inside = Math.min(u, v, 1 - u, 1 - v);
    if (inside > 0) lit.push({ at, u, v, light: 1 - 0.45 * ((u - 0.4) ** 2 + (v - 0.55) ** 2) });
    else if (inside > -0.03) room.pixels[at] = 0.75 * black;
  }

  const grain = Int8Array.from({ length: 2 * width * height }, () => Math.round((random() - 0.5) * 10));
  const placeAt = walk(random, walks, seconds);
  let [exposure, before] = [1, 0];
  return (slide, time) => {
    const picture = crop(room, 0, 0, width, height);
    let sum = 0;
    for (const { at, u, v, light } of lit) {
      const [x, y] = [u * (slide.width - 1), v * (slide.height - 1)];
      const from = Math.floor(y) * slide.width + Math.floor(x);
      const along = (start) => slide.pixels[start] + (slide.pixels[start + 1] - slide.pixels[start]) * (x % 1);
      const level = along(from) + (along(from + slide.width) - along(from)) * (y % 1);
      picture.pixels[at] = light * (black + ((white - black) * level) / 255);
    }
    drawPerson(picture, placeAt(time) * width, tall * height, time, clothes);

    // The camera's automatic exposure follows the picture's brightness, a little late.
    for (let at = 0; at < width * height; at += 97) sum += picture.pixels[at];
    const wanted = Math.sqrt((120 * width * height) / 97 / sum);
    exposure += (wanted - exposure) * (time ? Math.min(1, 1.5 * (time - before)) : 1);
    before = time;
    const offset = Math.floor(random() * width * height);
    for (let at = 0; at < width * height; at++)
      picture.pixels[at] = Math.max(0, Math.min(255, picture.pixels[at] * exposure + grain[offset + at]));
    return picture;
  };
}
