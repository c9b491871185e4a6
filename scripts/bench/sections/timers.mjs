// Timer, animation frame and idle callbacks in the browser's trace, after a pause and once requests have ceased. hls.js
// keeps timers of its own, which are shown and not held against the target.
import { setTimeout as sleep } from 'node:timers/promises';
import { interleave, list, mapValues } from '../figures.mjs';
import { lecture, ours, PEERS } from '../pages.mjs';

const WATCH_SECONDS = 2;
const CALLBACKS = ['TimerFire', 'FireAnimationFrame', 'FireIdleCallback'];
const ITEMS = [0, 10, 20].map((time, i) => ({ time, title: `Slide ${i + 1}`, image: `${i + 1}.png` }));

const SUBJECTS = {
  MP4: { html: ours(), files: { 'lecture.xml': lecture('talk.mp4', ITEMS) } },
  HLS: { html: ours(), files: { 'lecture.xml': lecture('talk.m3u8', ITEMS) } },
  ...mapValues(PEERS, (peer) => ({ html: peer('talk.mp4', '') })),
};

/** Counted from the browser's own trace, once a player that has played is paused and its downloads are over. */
async function callbacks({ page, open, server }) {
  await open();
  await page.evaluate(async () => {
    const { bench } = window;
    await bench.ready();
    await bench.player.play();
    await bench.until(() => bench.player.currentTime > 0.3);
    bench.player.pause();
  });
  await server.quiet();
  await page.tracing.start({ categories: ['-*', 'devtools.timeline'] });
  await sleep(WATCH_SECONDS * 1000);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const ofPage = ({ args }) => args.data.frame === frameTree.frame.id;
  const { frameTree } = await (await page.createCDPSession()).send('Page.getFrameTree');
  return traceEvents.filter(({ name }) => CALLBACKS.includes(name)).filter(ofPage).length;
}

export async function measure(lab, { runs = 1 }) {
  const results = await interleave(SUBJECTS, runs, (subject) => lab.visit(subject, callbacks));
  const most = (name) => Math.max(...results[name]);
  return [
    {
      measure: `Timers and animation callbacks in ${WATCH_SECONDS} s while paused`,
      target: '0',
      ours: most('MP4'),
      met: most('MP4') === 0,
      others: `with hls.js and its own timers ${most('HLS')}; ${list(Object.keys(PEERS), most)}`,
    },
  ];
}
