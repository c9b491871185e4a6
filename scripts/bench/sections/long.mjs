// Processor time of the page's main thread, with the chapter list open. Both talks change slide once a second in the part
// that is played, and every seek changes the chapter.
import { interleave, median, ms } from '../figures.mjs';
import { lecture, ours } from '../pages.mjs';

const [FEW, MANY] = [50, 5000];
const TARGET = 1.5;
const SECONDS = 600;
const PLAYED = 3;
const SEEKS = 20;
/** Wide enough for the chapter list to be open. */
const VIEWPORT = { width: 1200, height: 700 };

/** Both talks begin with the same items, one a second, so that playback meets as many changes in each. */
function talk(count) {
  const head = PLAYED + 2;
  const items = Array.from({ length: count }, (_, i) => ({
    time: i < head ? i : head + ((i - head) * (SECONDS - head)) / (count - head),
    title: `Chapter ${i + 1}`,
    image: `${(i % 9) + 1}.png?${i}`,
  }));
  return { html: ours(), files: { 'lecture.xml': lecture('long.mp4', items) }, viewport: VIEWPORT };
}

async function costs({ page, open, server }) {
  const devtools = await page.createCDPSession();
  // The processor time of the page's main thread: script, style, layout and paint, but no waiting.
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  const cost = async (...action) => {
    const before = await spent();
    await page.evaluate(...action);
    return (await spent()) - before;
  };

  await open();
  await page.evaluate(() => window.bench.ready());
  await server.quiet();
  const playback = await cost(async (seconds) => {
    await window.bench.player.play();
    await window.bench.until(() => window.bench.player.currentTime > seconds);
    window.bench.player.pause();
  }, PLAYED);
  const images = server.log.filter(({ name }) => name.endsWith('.png')).length;
  const seeking = await cost(async (count) => {
    const golden = 0.618;
    for (let i = 1; i <= count; i++) await window.bench.seek(((i * golden) % 1) * window.bench.player.duration);
  }, SEEKS);
  return { playback, seeking, images };
}

export async function measure(lab, { runs = 3 }) {
  const subjects = { few: talk(FEW), many: talk(MANY) };
  const results = await interleave(subjects, runs, (subject) => lab.visit(subject, costs));
  const row = (key, measure, unit) => {
    const [few, many] = [results.few, results.many].map((all) => median(all.map((result) => result[key])));
    return {
      measure: `5,000 items over 50: ${measure}`,
      target: `≤ ${TARGET}`,
      ours: `${(many / few).toFixed(2)} (${unit(many)})`,
      met: many / few <= TARGET,
      others: `with 50 items ${unit(few)}`,
    };
  };
  return [
    row('playback', `processor time for ${PLAYED} s of playback`, ms),
    row('seeking', `processor time for ${SEEKS} seeks`, ms),
    row('images', 'slides requested', String),
  ];
}
