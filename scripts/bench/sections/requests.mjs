// Requests for the MP4 that reach the server while the first hour plays, with its cut, on an unlimited link. The video
// runs at 16× but reports 1× to the player, which therefore sizes its requests as for any viewer.
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { sum } from '../figures.mjs';
import { oursLong } from '../pages.mjs';
import { playUntil } from '../seek.mjs';

const HOUR = 3600;
const MOST = 500;
/** The fastest that a browser plays. */
const RATE = 16;

/** Makes every video play at this rate and report 1×, so that the player sizes its requests as for any viewer. */
function hurryUnnoticed(rate) {
  const { prototype } = HTMLMediaElement;
  const { set } = Object.getOwnPropertyDescriptor(prototype, 'playbackRate');
  Object.defineProperty(prototype, 'playbackRate', { get: () => 1, set() {} });
  setInterval(() => {
    const video = window.bench.find('video');
    if (video) set.call(video, rate);
  }, 500);
}

export async function measure(lab) {
  const script = `(${hurryUnnoticed})(${RATE})`;
  const subject = { html: oursLong('muted'), script, folder: await fullLecture(), limit: HOUR / 3 };
  const log = await lab.visit(subject, async ({ page, open, server }) => {
    await open();
    await page.evaluate(() => window.bench.ready());
    // One call into the page may last three minutes at most.
    for (let time = 60; time <= HOUR; time += 60) await playUntil(page, time);
    if (!(await page.evaluate(() => window.bench.isRanged()))) throw new Error('The browser played the file itself.');
    return server.log;
  });
  const video = log.filter(({ name }) => name.endsWith('.mp4'));
  const megabytes = Math.round(sum(video.map(({ bytes }) => bytes)) / 1e6);
  return [
    {
      measure: 'Requests for an hour of video',
      target: `≤ ${MOST}`,
      ours: `${video.length} (${megabytes} MB)`,
      met: video.length <= MOST,
      others: `${log.filter(({ name }) => name.startsWith('slides/')).length} for its slides`,
    },
  ];
}
