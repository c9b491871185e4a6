// How much longer than its 9 s a stretch takes on screen: 7 s before a cut and 2 s after it. That counts the stall and any
// starving of the near side. The far side is 53 s ahead and between keyframes. "No room to spare" is 1.05 times the
// stream's bit rate. The plain seek is a bare `<video>`, with hls.js for HLS, that sets `currentTime` from a frame
// callback.
//
// The clip is two minutes at 575 kbit/s, and its HLS copy has segments of 2 s.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, median, ms, sum } from '../figures.mjs';
import { LECTURE, watch } from '../lab.mjs';
import { SLOW_LINK } from '../link.mjs';
import { bare, oursEditing } from '../pages.mjs';

/** The far side lies between keyframes, and far beyond what the link can fetch before the cut. */
const [CUT, FAR] = [8, 61];
const SEGMENTS = [
  [0, CUT],
  [FAR, 110],
];
/** The seconds of the recording between which time is taken: after the start has settled, and past the cut. */
const [FROM, TO] = [1, FAR + 2];
const TIGHT = 1.05;

function bitRate(folder, extension) {
  const files = readdirSync(folder).filter((name) => name.endsWith(extension));
  return (sum(files.map((name) => statSync(join(folder, name)).size)) * 8) / LECTURE.seconds;
}

/** How much longer the stretch took on screen than it lasts. That also counts any starving of the near side. */
function timeLost(shots) {
  const [begin, end] = [FROM, TO].map((second) => shots.find(({ frame }) => frame >= second * LECTURE.fps));
  const lasts = (end.frame - begin.frame) / LECTURE.fps - (FAR - CUT);
  return Math.max(0, end.time - begin.time - lasts * 1000);
}

const cross = (lab, subject, link) =>
  lab.visit({ ...subject, link }, async ({ page, open }) => {
    await open();
    if (subject.plain) await page.evaluate((segments) => window.bench.cutBySeeking(segments, 'frame'), SEGMENTS);
    const play = async (end) => {
      await window.bench.player.play();
      await window.bench.until(() => window.bench.player.currentTime > end + 0.2);
    };
    return timeLost(await watch(page, () => page.evaluate(play, subject.plain ? TO : TO - (FAR - CUT))));
  });

export async function measure(lab, { runs = 1, note }) {
  const rows = [];
  for (const [format, video, extension] of [
    ['MP4', 'lecture.mp4', '.mp4'],
    ['HLS', 'lecture.m3u8', '.ts'],
  ]) {
    const rate = bitRate(lab.lectureFolder, extension);
    note(`${format} has ${Math.round(rate / 1000)} kbit/s`);
    for (const [room, link, target] of [
      ['1.6 Mbit/s', SLOW_LINK, 0.1],
      ['no room to spare', { ...SLOW_LINK, bitsPerSecond: rate * TIGHT }, 1],
    ]) {
      const subjects = { ours: oursEditing(video, SEGMENTS), plain: { html: bare(video), plain: true } };
      const { ours, plain } = await interleave(subjects, runs, (subject) => cross(lab, subject, link));
      note(`${format}, ${room}: ${ours.map(ms).join(', ')}; plain ${plain.map(ms).join(', ')}`);
      const ratio = median(ours) / median(plain);
      rows.push({
        measure: `Stall at a cut over a plain seek’s: ${format}, ${room}`,
        target: `≤ ${target}`,
        ours: `${ratio.toFixed(2)} (${ms(median(ours))})`,
        met: ratio <= target,
        others: `plain seek ${ms(median(plain))}`,
      });
    }
  }
  return rows;
}
