// Camera and screen are the same frame-numbered file under two addresses, so each picture of the screencast says how far
// apart they are, for 12 s from the press of play. One frame is 40 ms at 1×.
// Ours crosses a cut meanwhile, which Paella is not asked to.
import { readFrameNumber } from '../../../test/support/frame-code.js';
import { FPS, LOOP_SECONDS } from '../../../test/support/full-lecture-facts.js';
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { startScreencast } from '../../../test/support/screencast.mjs';
import { interleave, ms } from '../figures.mjs';
import { keeping, lecture, ours, paellaWithTwo } from '../pages.mjs';

const TARGET_MS = 40;
const RATES = [1, 2];
const VIEWPORT = { width: 640, height: 420 };
/** Seconds of real time that are recorded, from the moment that play is pressed. */
const SECONDS = 12;
const START = 2701;
const [CAMERA, SCREEN] = ['lecture.mp4', 'lecture.mp4?screen'];
const KEEP = [
  [0, START + 6],
  [START + 301, 5000],
];
const DOCUMENT = lecture(CAMERA, keeping(KEEP)).replace('</videos>', `<video vga="1"><url>${SCREEN}</url></video>$&`);

const SUBJECTS = {
  ours: {
    html: ours(`layout="side-by-side" start="${START}"`),
    files: { 'lecture.xml': DOCUMENT },
    async prepare(rate) {
      await window.bench.ready();
      window.bench.player.playbackRate = rate;
      window.play = () => window.bench.player.play();
    },
  },
  Paella: {
    html: paellaWithTwo(CAMERA, SCREEN),
    async prepare(rate, start) {
      await window.bench.until(() => window.isLoaded);
      await window.paella.pause();
      await window.paella.videoContainer.setCurrentTime(start);
      await window.paella.videoContainer.setPlaybackRate(rate);
      window.play = () => window.paella.play();
    },
  },
};

async function boxesOfBoth() {
  const videos = () => [
    ...(document.querySelector('metacast-player')?.shadowRoot ?? document).querySelectorAll('video'),
  ];
  await window.bench.until(() => videos().filter((video) => video.readyState > 1 && !video.seeking).length === 2);
  return videos().map((video) => video.getBoundingClientRect().toJSON());
}

/** The numbers start again with each loop of the clip, and the cut may lie between the two. */
function framesApart([a, b]) {
  const loop = LOOP_SECONDS * FPS;
  const cut = (KEEP[1][0] - KEEP[0][1]) * FPS;
  const distances = [a - b, a - b + cut, a - b - cut].map((frames) => Math.abs(frames) % loop);
  return Math.min(...distances.flatMap((frames) => [frames, loop - frames]));
}

/** The milliseconds of real time between the two, for each recorded picture. */
async function drifts({ page, open }, { prepare }, rate) {
  await open();
  await page.evaluate(prepare, rate, START);
  const boxes = await page.evaluate(boxesOfBoth);
  const stop = await startScreencast(page);
  await page.evaluate(
    (seconds) => window.play().then(() => new Promise((done) => setTimeout(done, seconds * 1000))),
    SECONDS,
  );
  const pairs = (await stop(...boxes)).map(({ images }) => images.map(readFrameNumber));
  const legible = pairs.filter((pair) => !pair.includes(null));
  if (legible.length < SECONDS * 5)
    throw new Error(`Only ${legible.length} of ${pairs.length} pictures could be read.`);
  return legible.map((pair) => (framesApart(pair) * 1000) / FPS / rate);
}

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

export async function measure(lab, { runs = 2, note }) {
  const folder = await fullLecture();
  const rows = [];
  for (const rate of RATES) {
    const results = await interleave(SUBJECTS, runs, (subject) =>
      lab.visit({ ...subject, folder, viewport: VIEWPORT }, (visit) => drifts(visit, subject, rate)),
    );
    const [own, paella] = [results.ours.flat(), results.Paella.flat()];
    const describe = (values) =>
      `${ms(percentile(values, 0.95))}; the same frame in ${Math.round((100 * values.filter((each) => !each).length) / values.length)} %`;
    note(
      `${rate}×: ${own.length} pictures, at most ${ms(Math.max(...own))}; Paella ${paella.length}, ${ms(Math.max(...paella))}`,
    );
    rows.push({
      measure: `Camera and screen apart at ${rate}×, 95th percentile`,
      target: `≤ ${TARGET_MS} ms`,
      ours: describe(own),
      met: percentile(own, 0.95) <= TARGET_MS,
      others: `Paella ${describe(paella)}`,
    });
  }
  return rows;
}
