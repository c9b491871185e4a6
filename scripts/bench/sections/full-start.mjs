import { setTimeout as sleep } from 'node:timers/promises';
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { interleave, list, median, ms } from '../figures.mjs';
import { firstFrame, firstFrameAfter } from '../first-frame.mjs';
import { SLOW_LINK } from '../link.mjs';
import { bare, ours, PEERS } from '../pages.mjs';

const VIDEO = 'lecture.mp4';
const VIEWPORT = { width: 640, height: 480 };
const PLAYING = 'autoplay muted';
/** Less than the index, all of which a browser reads before its first frame. */
const MOST_OF_THE_INDEX = 4_200_000;
/** Between pages that load side by side, so that no two have work to do at the same moment. */
const STAGGER_MS = 4000;

const OURS = {
  'from the two lines': { target: 0.15, html: ours(PLAYING) },
  'with the index last': { target: 0.18, html: ours(PLAYING), indexLast: true },
  'coming back at 45 minutes': { target: 0.35, html: ours(`${PLAYING} start="2700"`) },
};

export async function measure(lab, { runs = 1, note }) {
  async function time({ html, indexLast }, measure) {
    const folder = await fullLecture({ indexLast });
    return lab.visit({ html, folder, link: SLOW_LINK, viewport: VIEWPORT }, measure);
  }
  const timeNative = (html) => time({ html }, firstFrameAfter(MOST_OF_THE_INDEX));

  const times = await interleave(OURS, runs, (subject) => time(subject, firstFrame));
  for (const [name, values] of Object.entries(times)) note(`${name}: ${values.map(ms).join(', ')}`);
  // The link decides these, so once is enough; and since they mostly wait, all but the yardstick wait side by side.
  const yardstick = await timeNative(bare(VIDEO, PLAYING));
  const names = Object.keys(PEERS);
  const [native, ...peers] = await Promise.all(
    [ours(`${PLAYING} streaming="native"`), ...names.map((name) => PEERS[name](VIDEO, PLAYING))].map((html, turn) =>
      sleep(turn * STAGGER_MS).then(() => timeNative(html)),
    ),
  );

  const ratio = (time) => (time / yardstick).toFixed(2);
  const row = (name, time) => ({
    measure: `Time to the first frame over a bare \`<video>\`’s, ${name}`,
    ours: `${ratio(time)} (${ms(time)})`,
  });
  const others = `bare ${ms(yardstick)}; ${list(names, (name) => ratio(peers[names.indexOf(name)]))}`;
  return [
    ...Object.entries(OURS).map(([name, { target }], i) => ({
      ...row(name, median(times[name])),
      target: `≤ ${target}`,
      met: median(times[name]) / yardstick <= target,
      others: i ? '' : others,
    })),
    row('with `streaming="native"`', native),
  ];
}
