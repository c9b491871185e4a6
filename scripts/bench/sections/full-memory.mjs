// Eight minutes play at 16× on an unlimited link. The heap is JavaScript, DOM and array buffers after garbage collection.
// Buffered video lies outside it, so its length is given apart.
//
// About 1 MB of the growth is the tables that are read ahead for later seeks, until minute 5. After that it is mostly the
// index that has been played.
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { oursLong } from '../pages.mjs';

/** The fastest that a browser plays. */
const RATE = 16;
/** Minutes of the lecture. The first ones compile the code and fill the buffers, which is no growth. */
const [FROM, TO] = [2, 8];
const LIMIT = 2_000_000;

/** Resolves with the most seconds that the video held on the way. */
async function playUntil(time, rate) {
  const { bench } = window;
  const video = bench.find('video');
  const held = ({ buffered }) =>
    Array.from({ length: buffered.length }, (_, i) => buffered.end(i) - buffered.start(i)).reduce((a, b) => a + b, 0);
  let most = 0;
  bench.player.playbackRate = rate;
  await bench.player.play();
  await bench.until(() => {
    most = Math.max(most, held(video));
    return bench.player.currentTime > time;
  });
  bench.player.pause();
  return most;
}

async function growth({ page, open, server }) {
  const devtools = await page.createCDPSession();
  async function memoryAt(minutes) {
    const buffered = await page.evaluate(playUntil, minutes * 60, RATE);
    await server.quiet();
    for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize = 0, backingStorageSize = 0 } = await devtools.send('Runtime.getHeapUsage');
    return { buffered, bytes: usedSize + embedderHeapUsedSize + backingStorageSize };
  }
  await open();
  await page.evaluate(() => window.bench.ready());
  return [await memoryAt(FROM), await memoryAt(TO)];
}

export async function measure(lab) {
  const [early, late] = await lab.visit({ html: oursLong(), folder: await fullLecture() }, growth);
  const MB = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`;
  return [
    {
      measure: `Heap growth from minute ${FROM} to minute ${TO} of playback`,
      target: `≤ ${LIMIT / 1e6} MB`,
      ours: `${MB(late.bytes - early.bytes)} (to ${MB(late.bytes)})`,
      met: late.bytes - early.bytes <= LIMIT,
    },
    {
      measure: `Most video that is buffered at once, in the first ${FROM} minutes and in the next ${TO - FROM}`,
      ours: `${Math.round(early.buffered)} s and ${Math.round(late.buffered)} s`,
    },
  ];
}
