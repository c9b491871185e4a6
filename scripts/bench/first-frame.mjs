import { setTimeout as sleep } from 'node:timers/promises';
import { FPS } from '../../test/support/full-lecture-facts.js';
import { fullLecture } from '../../test/support/full-lecture.mjs';
import { sum } from './figures.mjs';
import { watch } from './lab.mjs';
import { SLOW_LINK } from './link.mjs';
import { bare } from './pages.mjs';

export const PLAYING = 'autoplay muted';
export const VIEWPORT = { width: 640, height: 480 };
/** Less than the full-length lecture's index, all of which a browser reads before its first frame. */
const MOST_OF_THE_INDEX = 4_200_000;

async function playing(page, notePlace) {
  await page.evaluate(() => window.bench.ready());
  // The video moves when the first slide comes and turns out to be 4:3.
  await notePlace();
  await page.evaluate(async () => {
    const { bench } = window;
    const began = bench.player.currentTime;
    await bench.until(() => bench.player.currentTime > began + 0.6);
  });
}

/** Milliseconds from the start of the navigation until a frame of the video is on the screen. */
async function firstFrameIn(shots, page, wanted) {
  const isWanted = (frame) => wanted === undefined || Math.abs(frame - wanted) < FPS;
  const first = shots.find(({ frame }) => frame !== null && isWanted(frame));
  if (!first) throw new Error('No frame of the right place reached the screen.');
  return first.time - (await page.evaluate(() => performance.timeOrigin));
}

/** With `wanted`, only a frame within a second of that number counts, and so a poster does not. */
export async function firstFrame({ page, open }, wanted) {
  const shots = await watch(page, (notePlace) => open().then(() => playing(page, notePlace)));
  return firstFrameIn(shots, page, wanted);
}

/** As `firstFrame`, where the browser plays the full-length lecture itself. The wait for the index is not recorded. */
async function firstFrameAfterIndex({ page, open, server }) {
  await open();
  const sent = () => sum(server.log.filter(({ name }) => name.endsWith('.mp4')).map((request) => request.bytes));
  while (sent() < MOST_OF_THE_INDEX && !page.isClosed()) await sleep(100);
  const shots = await watch(page, (notePlace) => playing(page, notePlace));
  if (shots[0].frame !== null) throw new Error('A frame was on the screen before the recording began.');
  return firstFrameIn(shots, page);
}

/** The time to the first frame on the slow link, of a page that leaves the full-length lecture to the browser. */
export const nativeStart = async (lab, html) =>
  lab.visit({ html, folder: await fullLecture(), link: SLOW_LINK, viewport: VIEWPORT }, firstFrameAfterIndex);

let bareStart;

/** What all starts of the full-length lecture are compared with. The link decides it, so it is measured once. */
export const yardstick = (lab) => (bareStart ??= nativeStart(lab, bare('lecture.mp4', PLAYING)));
