// The editor with the full-length lecture, as the `edit` command serves it, in a window of 1440 × 900.
// Once the waveform is whole, a script zooms from 90 minutes to single frames and back, drags the edge of a cut, selects
// lines of the transcript, scrolls through all the slides, cuts and undoes, and plays. Smoothness is the processor time
// of the page's main thread for each step, which a busy machine changes little; under 16.7 ms leaves no frame out.
// Memory is the most that the page's process held at any moment (its peak resident set, which Linux alone tells), and so
// includes the decoded video and images, and the browser's own code.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { serveEditor } from '../../../dist/lib/cli/edit/server.js';
import { EDIT, SOURCE_SECONDS } from '../../../test/support/full-lecture-facts.js';
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { launchChromium } from '../../lib/chromium.mjs';

const VIEWPORT = { width: 1440, height: 900 };
const FRAME_MS = 1000 / 60;
const EDIT_MS = 100;
const MEMORY_LIMIT = 500e6;
const STEPS = 40;
const WAIT_LIMIT_MS = 170_000;

async function peakMemory(page) {
  const devtools = await page.browser().target().createCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type, id }) => type === 'renderer' && existsSync(`/proc/${id}/status`))
    .map(({ id }) => 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]));
  return peaks.length ? Math.max(...peaks) : undefined;
}

async function work(page, url, note) {
  const { mouse, keyboard } = page;
  const devtools = await page.createCDPSession();
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  const find = (selector) =>
    page.waitForFunction(
      (selector) => document.querySelector('metacast-editor').shadowRoot?.querySelector(selector),
      { polling: 100, timeout: WAIT_LIMIT_MS },
      selector,
    );
  const pointAt = async (time) => {
    const { x, y, width, height } = await (await find('.lane.sound')).boundingBox();
    return [x + (width * time) / SOURCE_SECONDS, y + height / 2];
  };
  async function costOf(step, count = STEPS) {
    const before = await spent();
    for (let index = 0; index < count; index++) {
      await step(index);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
    return ((await spent()) - before) / count;
  }

  await page.goto(url);
  await find('.sound canvas.whole');
  note(`the waveform was whole after ${Math.round((await page.evaluate(() => performance.now())) / 1000)} s`);
  const costs = {};

  await mouse.move(...(await pointAt(3000)));
  costs['zooming the timeline'] = await costOf((index) => mouse.wheel({ deltaY: index < STEPS / 2 ? -125 : 125 }));
  await keyboard.press('0');

  const [x, y] = await pointAt(EDIT.resume);
  await mouse.move(x, y);
  await mouse.down();
  costs['dragging the edge of a cut'] = await costOf((index) => mouse.move(x + 4 + index, y));
  await mouse.up();

  await (await find('#tab-slides')).click();
  const list = await find('.slides .scrolls');
  costs['scrolling through the slides'] = await costOf(() =>
    list.evaluate((list, steps) => list.scrollBy(0, list.scrollHeight / steps), STEPS),
  );

  await (await find('#tab-transcript')).click();
  await (await find('[role=listbox]')).focus();
  await keyboard.down('Shift');
  costs['selecting lines of the transcript'] = await costOf(() => keyboard.press('ArrowDown'));
  await keyboard.up('Shift');

  await keyboard.press('Delete');
  await keyboard.down('Control');
  const edit = await costOf((index) => keyboard.press(index % 2 ? 'y' : 'z'), 10);
  await keyboard.up('Control');

  await keyboard.press('k');
  costs.playing = await costOf(() => {}, 5 * STEPS);
  return { costs, edit, memory: await peakMemory(page) };
}

export async function measure(_, { note }) {
  const folder = realpathSync(await fullLecture());
  // Nothing is saved, so the shared folder stays as it is.
  const server = await serveEditor({ name: 'lecture.xml', path: join(folder, 'lecture.xml'), folder }, 0);
  // A browser of its own, so that no other section's pages count in the memory.
  const browser = await launchChromium();
  const page = await browser.newPage();
  await page.setViewport(VIEWPORT);
  const { costs, edit, memory } = await work(page, server.url, note).finally(() => {
    server.close();
    return browser.close();
  });
  const timed = (measure, cost, limit) => ({
    measure,
    target: `≤ ${limit.toFixed(1)} ms`,
    ours: `${cost.toFixed(1)} ms`,
    met: cost <= limit,
  });
  return [
    {
      measure: 'Editor: peak memory of its process',
      target: `≤ ${MEMORY_LIMIT / 1e6} MB`,
      ours: memory ? `${Math.round(memory / 1e6)} MB` : 'measured only on Linux',
      met: memory && memory <= MEMORY_LIMIT,
    },
    ...Object.entries(costs).map(([what, cost]) =>
      timed(`Editor: processor time for a step of ${what}`, cost, FRAME_MS),
    ),
    timed('Editor: processor time to undo or redo a cut', edit, EDIT_MS),
  ];
}
