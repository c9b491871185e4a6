// Where the pictures stand in the video with slides. It is the player's default layout, on a stage of 16:9.
import { even, type Size } from '../../media/size.js';
import type { Box } from './canvas.js';

export const STAGE: Box = { x: 0, y: 0, width: 1280, height: 720 };

/** A slide of 4:3 fills it. */
const BESIDE_SPEAKER: Box = { ...STAGE, width: 960 };

/** The room for a slide or the screen capture. */
export const slideArea = (hasSpeaker: boolean): Box => (hasSpeaker ? BESIDE_SPEAKER : STAGE);

export function fitted({ width, height }: Size, room: Size): Size {
  const factor = Math.min(room.width / width, room.height / height);
  return { width: Math.max(2, even(width * factor)), height: Math.max(2, even(height * factor)) };
}

export const centred = ({ width, height }: Size, room: Box): Box => ({
  x: room.x + even((room.width - width) / 2),
  y: room.y + even((room.height - height) / 2),
  width,
  height,
});

/** The speaker has what the slide leaves, from the slide's top edge down. */
export function speakerBox(camera: Size, slide: Box): Box {
  const x = BESIDE_SPEAKER.width;
  const room = { x, y: slide.y, width: STAGE.width - x, height: slide.height };
  return { ...centred(fitted(camera, room), room), y: slide.y };
}

/** The box of the deck as a whole, which an empty card fills: that of its widest slide, between 4:3 and 16:9. */
export function deckBox(slides: Size[], area: Box): Box {
  const widest = slides.reduce((shape, { width, height }) => Math.max(shape, width / height), 4 / 3);
  return centred(fitted({ width: Math.min(widest, 16 / 9), height: 1 }, area), area);
}
