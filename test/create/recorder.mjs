// Simulates a recorded talk from a PDF, with all that gets in the way of finding its slides.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { blank, crop, fillBox, fillOval, paste, photograph, randomFrom } from './drawing.mjs';
import { drawPerson, filming } from './room.mjs';

/** For the key of a cached recording. */
export const RECIPE = ['recorder.mjs', 'drawing.mjs', 'room.mjs', 'pdf.mjs'].map((file) =>
  readFileSync(new URL(file, import.meta.url), 'utf8'),
);

export async function renderPage(pdf, page, width, height) {
  const args = ['-gray', '-f', page, '-l', page, '-scale-to-x', width, '-scale-to-y', height, pdf].map(String);
  const { stdout } = await promisify(execFile)('pdftoppm', args, { encoding: 'buffer', maxBuffer: 2 ** 26 });
  const [header, wide, high] = /^P5\s(\d+) (\d+)\s255\s/.exec(stdout.toString('latin1', 0, 32));
  return crop(
    { width: Number(wide), height: Number(high), pixels: stdout.subarray(header.length) },
    0,
    0,
    width,
    height,
  );
}

/** A person before a wall, who sways, keeps still for a while, and now and then raises a hand. */
function speaker(width, height, random) {
  const wall = photograph(width, height, random);
  const grain = Int8Array.from({ length: 2 * width * height }, () => Math.round((random() - 0.5) * 8));
  return (time) => {
    const picture = crop(wall, 0, 0, width, height);
    const moved = time - Math.floor(time / 17) * 4 - Math.max(0, (time % 17) - 13);
    const x = width * (0.5 + 0.08 * Math.sin(moved * 1.3) + 0.03 * Math.sin(moved * 3.7));
    const y = height * (0.42 + 0.03 * Math.sin(moved * 2.3));
    fillOval(picture, x, height, width * 0.27, height * 0.38, 35);
    fillOval(picture, x, y, height * 0.17, height * 0.23, 195);
    fillOval(picture, x, y + height * 0.11, height * 0.06, height * (0.025 + 0.02 * Math.sin(time * 19)), 60);
    for (const side of [-1, 1])
      fillOval(picture, x + side * height * 0.07, y - height * 0.04, height * 0.025, height * 0.02, 30);
    const raised = Math.max(0, Math.min(1, 3 - Math.abs((time % 23) - 9) * 2));
    fillOval(picture, width * 0.12, height * (1.2 - 0.8 * raised), height * 0.09, height * 0.14, 205);
    const offset = Math.floor(random() * width * height);
    for (let at = 0; at < width * height; at++)
      picture.pixels[at] = Math.max(0, Math.min(255, picture.pixels[at] + grain[offset + at]));
    return picture;
  };
}

/** The whole room from its back, in which the speaker is small and near one side. */
function wideShot(width, height, random) {
  const room = photograph(width, height, random);
  return (time) => {
    const picture = crop(room, 0, 0, width, height);
    drawPerson(picture, width * (0.2 + 0.02 * Math.sin(time * 0.9)), height * 0.45, time);
    return picture;
  };
}

/** Each changes a picture into what is seen at a share of the way to it from the `old` one. */
const TRANSITIONS = {
  fade({ pixels }, old, share) {
    for (let at = 0; at < pixels.length; at++) pixels[at] = old.pixels[at] + (pixels[at] - old.pixels[at]) * share;
  },
  push(picture, old, share) {
    const { width, height } = picture;
    const arrived = Math.round((width * (1 - Math.cos(Math.PI * share))) / 2);
    paste(picture, crop(picture, 0, 0, arrived, height), width - arrived, 0);
    paste(picture, crop(old, arrived, 0, width - arrived, height), 0, 0);
  },
  wipe(picture, old, share) {
    const top = Math.round(picture.height * share);
    paste(picture, crop(old, 0, top, picture.width, picture.height - top), 0, top);
  },
};

/** What is around the page: black, or a viewer's window on a desktop. */
function surroundings(width, height, box, hasWindow, random) {
  if (!hasWindow) return blank(width, height);
  const picture = photograph(width, height, random);
  const bar = height * 0.045;
  fillBox(picture, box.x - bar, box.y - 1.5 * bar, box.width + 2 * bar, box.height + 2 * bar, 150);
  fillBox(picture, box.x - bar, box.y - 1.5 * bar, box.width + 2 * bar, bar, 230);
  for (let button = 0; button < 9; button++)
    fillBox(picture, box.x + button * bar, box.y - 1.3 * bar, 0.6 * bar, 0.6 * bar, 70);
  return picture;
}

/** Rests, and every few seconds glides to another place. */
function drawPointer(picture, time, seed) {
  const placeAt = (turn) => {
    const random = randomFrom(seed * 1000 + turn * turn);
    return [picture.width * (0.1 + 0.8 * random()), picture.height * (0.1 + 0.8 * random())];
  };
  const turn = Math.floor(time / 2.7);
  const glide = Math.min(1, (time % 2.7) / 0.8);
  const [x, y] = placeAt(turn).map((from, axis) => from + (placeAt(turn + 1)[axis] - from) * glide);
  const size = picture.height / 32;
  for (let row = 0; row < size; row++) {
    fillBox(picture, x - 1, y + row, row * 0.65 + 3, 1, 255);
    fillBox(picture, x, y + row, row * 0.65, 1, 0);
  }
}

/** Each gives the point at a share of the stroke, in shares of the page. */
const STROKES = {
  underline: (share) => [0.15 + 0.4 * share, 0.45 + 0.01 * Math.sin(share * 5)],
  circle: (share) => [0.5 + 0.15 * Math.cos(share * 6.5), 0.55 + 0.09 * Math.sin(share * 6.5)],
  scribble: (share) => [0.55 + 0.2 * share + 0.012 * Math.cos(share * 50), 0.75 + 0.025 * Math.sin(share * 50)],
};
const STROKE_SECONDS = { underline: 0.5, circle: 1, scribble: 2 };

function drawStroke(page, kind, seconds) {
  const radius = page.height / 300;
  for (let share = 0; share < Math.min(1, seconds / STROKE_SECONDS[kind]); share += 0.001) {
    const [x, y] = STROKES[kind](share);
    fillOval(page, x * page.width, y * page.height, radius, radius, 90);
  }
}

function drawToolbar(picture, { x, y, width, height }) {
  const high = height * 0.06;
  fillBox(picture, x + high / 2, y + height - 1.4 * high, width * 0.3, high, 70);
  for (let button = 1; button < 6; button++)
    fillOval(picture, x + button * 1.1 * high, y + height - 0.9 * high, high / 3, high / 3, 220);
}

/** Sound that rises and falls as speech does, within the spans `[from, to, loudness]`, over a room's noise. */
function soundOf(speech, seconds) {
  const loudness = speech.map(([from, to, level = 0.3]) => `${level}*between(t,${from},${to})`).join('+');
  const voice = `(${loudness})*max(0,sin(19*t))*(sin(1200*t)+0.6*sin(4400*t)+0.3*sin(9000*t))/2`;
  return ['-f', 'lavfi', '-i', `aevalsrc='${voice}+0.002*(random(0)-0.5)':s=16000:d=${seconds}`];
}

/**
 * Writes a recording of `seconds`, in the container of the file's extension.
 *
 * `showings` holds `{ time, page }`, each perhaps with `fade` (seconds, centred on its time) and the kind of that
 * `transition`, `pen` (a kind of stroke), `film` (a video plays on the slide), `toolbar`, and a `box` of its own. One with
 * `speaker` (true, or 'wide') in place of a page is a shot of the room. Without showings, a camera films the speaker.
 * `box` is where the page is, `webcam` the corner (`[0, 1]` is bottom left), and `speech` when someone talks.
 * With `filmed`, which holds the options of room.mjs, all this is on a screen before a camera.
 * With `still`, a frame is stored only when it differs from the one before.
 */
export async function record(file, options) {
  const { pdf, showings = [], seconds, width = 640, height = 360, fps = 10, seed = 1 } = options;
  const {
    window: hasWindow,
    webcam,
    pointer,
    speech,
    still,
    encoding = ['-preset', 'ultrafast', '-crf', 28],
  } = options;
  const random = randomFrom(seed);
  const boxOf = (showing) => showing.box ?? options.box ?? { x: 0, y: 0, width, height };
  const pages = new Map();
  for (const showing of showings.filter(({ page }) => page))
    pages.set(showing, await renderPage(pdf, showing.page, boxOf(showing).width, boxOf(showing).height));
  const backdrop = surroundings(width, height, boxOf({}), hasWindow, random);
  const film = photograph(width, height, random);
  const camera = showings.length
    ? speaker(Math.round(width / 5), Math.round(height / 4), random)
    : speaker(width, height, random);

  const shots = showings.some((showing) => showing.speaker) && {
    true: speaker(width, height, random),
    wide: wideShot(width, height, random),
  };
  const seenInRoom = options.filmed && filming({ width, height, seconds }, options.filmed, random);

  function slideAt(showing, time) {
    if (showing.speaker) return shots[showing.speaker](time);
    const box = boxOf(showing);
    const page = crop(pages.get(showing), 0, 0, box.width, box.height);
    const elapsed = time - showing.time;
    if (showing.pen) drawStroke(page, showing.pen, elapsed - 1.5);
    if (showing.film) {
      const played = Math.max(0, Math.min(elapsed - 1.5, 5));
      const [x, y, wide, high] = [0.5, 0.35, 0.42, 0.42].map((share, index) =>
        Math.round(share * (index % 2 ? box.height : box.width)),
      );
      paste(page, crop(film, Math.round(played * width * 0.08), Math.round(played * height * 0.05), wide, high), x, y);
    }
    const picture = crop(backdrop, 0, 0, width, height);
    paste(picture, page, box.x, box.y);
    if (showing.toolbar && elapsed > 1 && elapsed < 2.6) drawToolbar(picture, box);
    return picture;
  }

  function frameAt(time) {
    if (!showings.length) return camera(time);
    const index = showings.findLastIndex((showing) => showing.time - (showing.fade ?? 0) / 2 <= time);
    const showing = showings[index];
    const picture = slideAt(showing, time);
    const share = showing.fade ? (time - showing.time) / showing.fade + 0.5 : 1;
    if (share < 1) TRANSITIONS[showing.transition ?? 'fade'](picture, slideAt(showings[index - 1], time), share);
    if (showing.speaker) return picture;
    if (pointer) drawPointer(picture, time, seed);
    if (webcam) {
      const inset = camera(time);
      paste(picture, inset, webcam[0] * (width - inset.width), webcam[1] * (height - inset.height));
    }
    return seenInRoom ? seenInRoom(picture, time) : picture;
  }

  function* frames() {
    for (let frame = 0; frame < seconds * fps; frame++) yield frameAt(frame / fps).pixels;
  }
  await ffmpeg(
    [
      ['-f', 'rawvideo', '-pix_fmt', 'gray', '-s', `${width}x${height}`, '-r', fps, '-i', '-'],
      speech ? soundOf(speech, seconds) : [],
      still ? ['-vf', 'mpdecimate=hi=1:lo=1', '-fps_mode', 'vfr'] : [],
      ['-pix_fmt', 'yuv420p', ...encoding, file],
    ],
    { input: frames() },
  );
}
