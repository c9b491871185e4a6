// What a viewer sees.
import { executeServerCommand } from '@web/test-runner-commands';
import { isChromium } from './engines.js';
import { readFrameNumber } from './frame-code.js';
import { readSlideNumber } from './slide-code.js';
import { readSlide } from './slide-colours.js';
import { painted } from './waiting.js';

const scratch = Object.assign(document.createElement('canvas'), { width: 320, height: 180 }).getContext('2d', {
  willReadFrequently: true,
});

function pixels(picture) {
  scratch.clearRect(0, 0, 320, 180);
  scratch.drawImage(picture, 0, 0, 320, 180);
  return scratch.getImageData(0, 0, 320, 180);
}

export const frameAt = (seconds, fps = 25) => Math.floor(seconds * fps + 1e-6);

/** The frame that shows at the start of a kept segment. Only Chromium tells whether the one at the timecode began in the cut. */
export const firstFrameFrom = (seconds) => frameAt(seconds) + (isChromium ? 0 : 1);

const topLayer = (player, part) =>
  [...player.shadowRoot.querySelectorAll(`[part~=${part}] :is(video, canvas, img)`)].findLast(
    (layer) => layer.offsetWidth,
  );

/** The number of the frame on the topmost layer of the picture's box, or null. */
export function frameOnScreen(player, part = 'video') {
  const top = topLayer(player, part);
  return top ? readFrameNumber(pixels(top)) : null;
}

export function slideOnScreen(player) {
  const image = player.shadowRoot.querySelector('[part~=slide] img');
  return image && readSlide(pixels(image).data.subarray(4 * 3210));
}

/** The number of the full-length lecture's slide that is up, or null. */
export function slideNumberOnScreen(player) {
  const image = player.shadowRoot.querySelector('[part~=slide] img');
  return image?.naturalWidth ? readSlideNumber(pixels(image)) : null;
}

/** In Chromium they are read from the compositor's output; elsewhere from the topmost layer, at each animation frame. */
async function recordPictures(getPlayer, parts, action) {
  if (isChromium) {
    await executeServerCommand('record-start');
    await action();
    await painted();
    const boxes = parts.map((part) => getPlayer().shadowRoot.querySelector(`[part~=${part}]`).getBoundingClientRect());
    return executeServerCommand('record-frames', boxes);
  }
  const pictures = [];
  // A message is handled after the animation frame's callbacks, so it sees what is painted.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    const player = getPlayer();
    if (!player?.hasUpdated) return;
    // A video that seeks keeps its last frame on screen, but may give none to a script.
    const read = (part, index) =>
      frameOnScreen(player, part) ?? (topLayer(player, part)?.seeking ? (pictures.at(-1)?.[index] ?? null) : null);
    pictures.push(parts.map(read));
  };
  let handle = requestAnimationFrame(function sample() {
    port2.postMessage(0);
    handle = requestAnimationFrame(sample);
  });
  await action();
  await painted();
  cancelAnimationFrame(handle);
  port1.close();
  return pictures;
}

/**
 * For each picture that the page showed while `action` ran, the frames in the boxes of these parts. A box is null until
 * its first frame. It is an error if that never comes, or if the box is black or unreadable again, unless it `mayGoBlank`.
 */
export async function picturesDuring(getPlayer, parts, action, { mayGoBlank = false } = {}) {
  const pictures = await recordPictures(getPlayer, parts, action);
  for (const [index, part] of mayGoBlank ? [] : parts.entries()) {
    const frames = pictures.map((picture) => picture[index]);
    const first = frames.findIndex((frame) => frame !== null);
    if (first < 0) throw new Error(`The ${part} never showed a frame.`);
    const blank = frames.indexOf(null, first);
    if (blank >= 0) throw new Error(`The ${part} went blank after frame ${frames[blank - 1]}.`);
  }
  return pictures;
}

/** The distinct frames of the video that were on screen while `action` ran, in order. See `picturesDuring`. */
export async function framesDuring(getPlayer, action, options) {
  const frames = (await picturesDuring(getPlayer, ['video'], action, options)).flat();
  return frames.filter((frame) => frame !== null).filter((frame, index, all) => frame !== all[index - 1]);
}

/** Those of the frames whose time is in none of the kept `[from, to]` pairs. */
export const cutAmong = (frames, keep, fps = 25) =>
  frames.filter(
    (frame) => !keep.some(([from, to = Infinity]) => frame / fps >= from - 1e-6 && frame / fps < to - 1e-6),
  );
