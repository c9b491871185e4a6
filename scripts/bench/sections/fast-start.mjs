// On a fast link the index costs the browser little, and our round trips count for more.
// The start of `full-start`, on two fast links.
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { interleave, median, ms, ratioCells } from '../figures.mjs';
import { firstFrame, PLAYING, VIEWPORT } from '../first-frame.mjs';
import { FAST_LINK } from '../link.mjs';
import { bare, oursLong } from '../pages.mjs';

const CASES = [
  {
    measure: 'Time to the first frame at 20 Mbit/s and 40 ms, over a bare `<video>`’s',
    target: 0.6,
    link: FAST_LINK,
    beside: ['bare', bare('lecture.mp4', PLAYING)],
  },
  {
    measure: 'Time to the first frame at 100 Mbit/s and 120 ms, over that with `streaming="native"`',
    target: 1.15,
    link: { bitsPerSecond: 100_000_000, latency: 120 },
    beside: ['native', oursLong(`${PLAYING} streaming="native"`)],
  },
];

export async function measure(lab, { runs = 5, note }) {
  const folder = await fullLecture();
  const rows = [];
  for (const { measure, target, link, beside } of CASES) {
    const [other, otherPage] = beside;
    const times = await interleave({ ours: oursLong(PLAYING), [other]: otherPage }, runs, (html) =>
      lab.visit({ html, folder, link, viewport: VIEWPORT }, firstFrame),
    );
    for (const [name, values] of Object.entries(times))
      note(`${link.bitsPerSecond / 1e6} Mbit/s, ${name}: ${values.map(ms).join(', ')}`);
    const yardstick = median(times[other]);
    rows.push({ measure, ...ratioCells(median(times.ours), yardstick, target), others: `${other} ${ms(yardstick)}` });
  }
  return rows;
}
