// From the start of navigation to the first frame on screen, on the slow link, with `autoplay muted`. Ours loads the whole
// document and begins at its start point, or with `start="2700"`. For `resume`, an earlier visit plays at 45 minutes and
// leaves its record, and the browser's cache is then emptied. `ManagedMediaSource` is the tests' imitation of an iPhone in
// Chromium, not Apple's own. Every ratio is over one yardstick: a bare `<video>` that begins at 0 with the index first,
// which is the browser's quickest case. It runs once, as do the other players and `streaming="native"`. Those spend their
// time waiting for the index, so they load side by side, 4 s apart and each on a link of its own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { frameAtEdited } from '../../../test/support/full-lecture-facts.js';
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { root } from '../../lib/run.mjs';
import { interleave, list, median, ms, ratioCells } from '../figures.mjs';
import { firstFrame, nativeStart, PLAYING, VIEWPORT, yardstick } from '../first-frame.mjs';
import { SLOW_LINK } from '../link.mjs';
import { oursLong, PEERS, twoLines } from '../pages.mjs';
import { playUntil } from '../seek.mjs';

const MIDDLE = 2700;
/** Between pages that load side by side, so that no two have work to do at the same moment. */
const STAGGER_MS = 4000;

/** The tests' imitation of an iPhone, as a classic script. */
async function iPhoneScript() {
  const { build } = await import('esbuild');
  const contents = "import { IPHONE } from './imitations.js'; IPHONE.forEach((change) => change());";
  const stdin = { contents, resolveDir: join(root, 'test/support') };
  return (await build({ stdin, bundle: true, format: 'iife', write: false })).outputFiles[0].text;
}

/** The first frame of a second visit. The first leaves its record in the middle, and nothing in the browser's cache. */
async function firstFrameOnReturn(visit) {
  const { page, open, server } = visit;
  await open();
  await page.evaluate((time) => window.bench.ready().then(() => window.bench.seek(time)), MIDDLE - 2);
  await playUntil(page, MIDDLE);
  const left = await page.evaluate(() => window.bench.player.currentTime);
  await page.goto(`${server.origin}/blank.html`);
  await (await page.createCDPSession()).send('Network.clearBrowserCache');
  server.log.length = 0;
  const time = await firstFrame(visit, frameAtEdited(left));
  if (!server.log.some(({ name }) => name === 'dist/metacast-player.js')) throw new Error('The cache was not cold.');
  return time;
}

async function subjects() {
  const document = readFileSync(join(await fullLecture(), 'lecture.xml'), 'utf8');
  const withoutSlides = document.replace(/<image>.*?<\/image>/g, '').replace('"webinar"', '"chaptered"');
  const html = oursLong(PLAYING);
  return {
    'from the embed code': { target: 0.12, html },
    'without slides': { target: 0.11, html, files: { 'lecture.xml': withoutSlides } },
    'from the two lines, without hints': { html: twoLines(PLAYING) },
    'from `metacast-player.html`': { path: 'dist/metacast-player.html?src=/lecture.xml&autoplay&muted' },
    'with the index last': { target: 0.18, html, folder: await fullLecture({ indexLast: true }) },
    'with `ManagedMediaSource` alone': { target: 0.15, html, script: await iPhoneScript() },
    'coming back at 45 minutes with `resume`': {
      target: 0.15,
      html: oursLong(`${PLAYING} resume`),
      measure: firstFrameOnReturn,
    },
    'at 45 minutes on a first visit': {
      target: 0.35,
      html: oursLong(`${PLAYING} start="${MIDDLE}"`),
      measure: (visit) => firstFrame(visit, frameAtEdited(MIDDLE)),
    },
  };
}

export async function measure(lab, { runs = 3, note }) {
  const usual = { folder: await fullLecture(), link: SLOW_LINK, viewport: VIEWPORT };
  const ours = await subjects();
  const times = await interleave(ours, runs, async ({ measure = firstFrame, ...subject }, name) => {
    const time = await lab.visit({ ...usual, ...subject }, measure);
    note(`${name}: ${ms(time)}`);
    return time;
  });
  const bare = await yardstick(lab);
  // The link decides these, so once is enough; and since they mostly wait, they wait side by side.
  const names = Object.keys(PEERS);
  const pages = [
    oursLong(`${PLAYING} streaming="native"`),
    ...names.map((name) => PEERS[name]('lecture.mp4', PLAYING)),
  ];
  const [native, ...peers] = await Promise.all(
    pages.map((html, turn) => sleep(turn * STAGGER_MS).then(() => nativeStart(lab, html))),
  );

  const row = (name, time, target) => ({
    measure: `Time to the first frame over a bare \`<video>\`’s, ${name}`,
    ...ratioCells(time, bare, target),
  });
  const others = `bare ${ms(bare)}; ${list(names, (name) => (peers[names.indexOf(name)] / bare).toFixed(2))}`;
  return [
    ...Object.entries(ours).map(([name, { target }], i) => ({
      ...row(name, median(times[name]), target),
      others: i ? '' : others,
    })),
    row('with `streaming="native"`', native),
  ];
}
