import { FPS } from '../../test/support/full-lecture-facts.js';
import { watch } from './lab.mjs';

export const playUntil = (page, time) =>
  page.evaluate(async (time) => {
    await window.bench.player.play();
    await window.bench.until(() => window.bench.player.currentTime > time);
  }, time);

/** Milliseconds from a seek during playback until a frame of the new place is on the screen. */
export async function seekTime(page, time, wantedFrame) {
  let began;
  const shots = await watch(page, async () => {
    began = await page.evaluate(async (time) => {
      const now = Date.now();
      await window.bench.seek(time);
      return now;
    }, time);
    await playUntil(page, time + 0.2);
  });
  const first = shots.find(({ frame }) => frame !== null && Math.abs(frame - wantedFrame) < FPS);
  if (!first) throw new Error(`No frame reached the screen after the seek to ${time} s.`);
  return first.time - began;
}
