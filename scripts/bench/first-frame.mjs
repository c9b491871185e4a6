import { setTimeout as sleep } from 'node:timers/promises';
import { sum } from './figures.mjs';
import { watch } from './lab.mjs';

async function playing(page) {
  await page.evaluate(async () => {
    const { bench } = window;
    await bench.ready();
    const began = bench.player.currentTime;
    await bench.until(() => bench.player.currentTime > began + 0.2);
  });
}

/** Milliseconds from the start of the navigation until a frame of the video is on the screen. */
async function firstFrameIn(shots, page) {
  const first = shots.find(({ frame }) => frame !== null);
  if (!first) throw new Error('No frame reached the screen.');
  return first.time - (await page.evaluate(() => performance.timeOrigin));
}

export async function firstFrame({ page, open }) {
  return firstFrameIn(await watch(page, () => open().then(() => playing(page))), page);
}

/** As `firstFrame`, for a page that shows none before so many bytes of video have come. The wait is not recorded. */
export const firstFrameAfter =
  (bytes) =>
  async ({ page, open, server }) => {
    await open();
    const sent = () => sum(server.log.filter(({ name }) => name.endsWith('.mp4')).map((request) => request.bytes));
    while (sent() < bytes && !page.isClosed()) await sleep(100);
    const shots = await watch(page, () => playing(page));
    if (shots[0].frame !== null) throw new Error('A frame was on the screen before the recording began.');
    return firstFrameIn(shots, page);
  };
