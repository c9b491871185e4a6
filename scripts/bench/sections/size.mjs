// Gzipped bytes of every script, style sheet and icon that the page requests to play an MP4.
import { interleave, kB, list, mapValues, sum } from '../figures.mjs';
import { lecture, ours, PEERS } from '../pages.mjs';

const BUDGET = 90_000;

/** The gzipped code that a page really requests to play an MP4. */
export async function measure(lab, { note }) {
  const pages = { ours: ours('autoplay muted'), ...mapValues(PEERS, (peer) => peer('talk.mp4', 'autoplay muted')) };
  const sizes = await interleave(pages, 1, (html, name) =>
    lab.visit({ html, files: { 'lecture.xml': lecture('talk.mp4') } }, async ({ page, open, server }) => {
      await open();
      await page.evaluate(() => window.bench.ready());
      await server.quiet();
      const code = server.log.filter((request) => /\.(js|css|svg)$/.test(request.name));
      note(`${name}: ${code.length} files`);
      return sum(code.map(({ bytes }) => bytes));
    }),
  );
  return [
    {
      measure: 'Script, styles and icons for an MP4 page, gzipped',
      target: `≤ ${BUDGET / 1000} kB`,
      ours: kB(sizes.ours[0]),
      met: sizes.ours[0] <= BUDGET,
      others: list(Object.keys(PEERS), (name) => kB(sizes[name][0])),
    },
  ];
}
