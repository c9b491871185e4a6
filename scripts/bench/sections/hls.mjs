// Bytes of HLS segments that touch no kept time, when 9 s of the lecture are kept in three pieces, on an unlimited link.
import { interleave, kB, median, sum } from '../figures.mjs';
import { bare, oursEditing } from '../pages.mjs';

const SEGMENTS = [
  [21, 24],
  [61, 64],
  [91, 94],
];
const FRAGMENT_SECONDS = 2;

/** A decoder needs to read a little past an edge, so a fragment that touches kept time is not waste. */
function isInsideCut(name) {
  const [, index] = /-(\d+)\.ts$/.exec(name) ?? [];
  const start = index * FRAGMENT_SECONDS;
  return index && !SEGMENTS.some(([from, to]) => start <= to && start + FRAGMENT_SECONDS >= from);
}

const wastedBytes = (lab, subject) =>
  lab.visit(subject, async ({ page, open, server }) => {
    await open();
    if (subject.plain) await page.evaluate((segments) => window.bench.cutBySeeking(segments, 'frame'), SEGMENTS);
    await page.evaluate(async (start) => {
      const { bench } = window;
      await bench.ready();
      if (start) await bench.seek(start);
      bench.player.playbackRate = 2;
      await bench.player.play();
      await bench.once(bench.player, 'pause');
    }, subject.plain && SEGMENTS[0][0]);
    await server.quiet();
    return sum(server.log.filter(({ name }) => isInsideCut(name)).map(({ bytes }) => bytes));
  });

export async function measure(lab, { runs = 1 }) {
  const subjects = { ours: oursEditing('lecture.m3u8', SEGMENTS), plain: { html: bare('lecture.m3u8'), plain: true } };
  const { ours, plain } = await interleave(subjects, runs, (subject) => wastedBytes(lab, subject));
  return [
    {
      measure: 'HLS downloaded from inside long cuts',
      target: '0',
      ours: kB(Math.max(...ours)),
      met: Math.max(...ours) === 0,
      others: `hls.js with seeks ${kB(median(plain))}`,
    },
  ];
}
