// A lecture that comes in several qualities.
import { once, stage } from './harness.js';

export const COPIES = {
  videos: ['talk-160x100.mp4', 'talk_270p.mp4', 'sound.m4a'],
  files: { 'talk-160x100.mp4': { media: 'level-160.mp4' }, 'talk_270p.mp4': { media: 'level-480.mp4' } },
};

/** Each way to offer them: its name, the videos, and the id of the lowest quality with a picture. */
export const CHOICES = [
  ['files', COPIES.videos, '100p'],
  ['levels', ['sounds.m3u8'], '90p'],
];

/** Sets a property of the player on the stage, and waits until it can play again. */
export async function choose(property, id) {
  const player = stage.firstElementChild;
  player[property] = id;
  await once(player, 'canplay');
}
