import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/lib/chromium.mjs';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { readFrameNumber } from '../support/frame-code.js';
import { readSlide } from '../support/slide-colours.js';
import { inFullRun, isFullRun, itInFullRun } from '../support/tier.mjs';
import { cli, folderWith, lecture, media, serve, video } from './harness.mjs';

const ITEMS = [
  '0 Check 1.png',
  '1 Moon 2.png start',
  '4 stop',
  '6 3.png hidden',
  '8 Sun start',
  '9 4.png hidden',
  '11 stop',
];
const CAPTIONS =
  '<subtitles><subtitle><attachment>talk.vtt</attachment><label>English</label><language>en</language></subtitle></subtitles>';

/** The middles of the first and last frames, and of those on both sides of the cut and of a change of slide. */
const TIMES = [0.02, 2.98, 3.02, 3.98, 4.02, 5.98];
const EXPECTED = {
  duration: 6,
  chapters: ['Moon 0', 'Sun 3'],
  slides: ['2.png 0', '3.png 3', '4.png 4'],
  moments: ['25 Moon 2.png', '99 Moon 2.png', '200 Sun 3.png', '224 Sun 3.png', '225 Sun 4.png', '274 Sun 4.png'],
};

const VIEWPORT = { width: 960, height: 600 };

/** The pixels of these parts of the player, from one screenshot: a page from disk may not read its own video. */
async function pixelsOf(page, ...parts) {
  const shot = await page.screenshot({ captureBeyondViewport: false, optimizeForSpeed: true });
  const screen = await ffmpeg(['-i', '-', '-pix_fmt', 'rgba', '-f', 'rawvideo', '-'], { input: [shot] });
  const crop = async (part) => {
    const box = await (await page.$(`metacast-player >>> [part~="${part}"]`)).boundingBox();
    const [x, y, width, height] = [box.x, box.y, box.width, box.height].map(Math.round);
    const starts = Array.from({ length: height }, (_, row) => ((y + row) * VIEWPORT.width + x) * 4);
    return { data: Buffer.concat(starts.map((start) => screen.subarray(start, start + width * 4))), width, height };
  };
  return Promise.all(parts.map(crop));
}

/** The frame, chapter and slide on the screen, once they have stopped changing. */
async function momentAt(page, player, time) {
  const chapter = await player.evaluate(async (player, time) => {
    const sought = new Promise((resolve) => player.addEventListener('seeked', resolve, { once: true }));
    player.currentTime = time;
    await sought;
    return player.currentChapter.title;
  }, time);
  for (let previous; ;) {
    const [picture, { data, width, height }] = await pixelsOf(page, 'video', 'slide');
    const frame = readFrameNumber(picture);
    const slide = readSlide(data.subarray(((height >> 1) * width + (width >> 2)) * 4));
    const moment = `${frame} ${chapter} ${slide}`;
    if (frame && slide && moment === previous) return moment;
    previous = moment;
  }
}

describe('from an old folder to a working page', { timeout: 300_000 }, () => {
  let browser;
  let folder;
  const statuses = [];

  before(async () => {
    const shared = ['1.png', '2.png', '3.png', '4.png', 'talk.vtt'].map(async (name) => [name, await media(name)]);
    folder = folderWith({
      ...Object.fromEntries(await Promise.all(shared)),
      'talk.xml': lecture('talk.wmv', ITEMS, CAPTIONS),
      'talk.wmv': await video('wmv'),
      'uncut.xml': lecture('uncut.mp4', ITEMS),
      'uncut.mp4': await video('mp4'),
      'uncut.html':
        '<script src="metacast-player.js" defer></script><metacast-player src="uncut.xml"></metacast-player>',
    });
    copyFileSync(join(root, 'dist/metacast-player.js'), join(folder, 'metacast-player.js'));
    for (const command of [
      'check talk.xml',
      'export talk.xml --out hls --hls',
      'check --strict hls',
      ...inFullRun('export talk.xml --out plain', 'check --strict plain'),
    ]) {
      statuses.push((await cli(folder, command.split(' '))).status);
    }
    browser = await launchChromium();
  });
  after(() => browser?.close());

  async function open(test, url) {
    const page = await browser.newPage();
    test.after(() => page.close());
    await page.setViewport(VIEWPORT);
    await page.goto(url);
    const player = await page.$('metacast-player');
    await page.waitForFunction((player) => player.error || player.readyState >= 2, {}, player);
    assert.equal(await player.evaluate((player) => player.error?.message), undefined);
    return { page, player };
  }

  async function assertShows(test, url, source) {
    const { page, player } = await open(test, url);
    const { currentSrc, ...shown } = await player.evaluate(({ currentSrc, duration, chapters, slides }) => ({
      currentSrc,
      duration: Math.round(duration * 10) / 10,
      chapters: chapters.map(({ title, start }) => `${title} ${start}`),
      slides: slides.map(({ url, start }) => `${new URL(url).pathname.split('/').at(-1)} ${start}`),
    }));
    const moments = [];
    for (const time of TIMES) moments.push(await momentAt(page, player, time));
    assert.deepEqual({ ...shown, moments }, EXPECTED);
    assert.match(currentSrc, source);
  }

  const onDisk = (name) => pathToFileURL(join(folder, name)).href;
  const served = async (test, name) => `${(await serve(test, folder)).origin}/${name}`;

  it('check fails the WMV lecture, and passes its exports', () =>
    assert.deepEqual(statuses, [1, 0, 0, ...inFullRun(0, 0)]));

  itInFullRun('pseudo-editing shows the expected frames, chapters and slides', async (test) =>
    assertShows(test, await served(test, 'uncut.html'), /uncut.mp4$/),
  );

  itInFullRun('the export shows the same', async (test) =>
    assertShows(test, await served(test, 'plain/index.html'), /talk.mp4\?rev=\w+$/),
  );

  it('the exported stream shows the expected frames, chapters and slides', async (test) =>
    assertShows(test, await served(test, 'hls/index.html'), /stream.m3u8\?rev=\w+$/));

  it('it shows the same when opened from disk', (test) => assertShows(test, onDisk('hls/index.html'), /talk.mp4$/));

  it('it has its captions on the edited clock when opened from disk', async (test) => {
    const { page, player } = await open(test, onDisk(isFullRun ? 'plain/index.html' : 'hls/index.html'));
    await momentAt(page, player, 3.5);
    await (await page.$('metacast-player >>> [part~="play"]')).focus();
    await page.keyboard.press('c');
    const captions = await page.$('metacast-player >>> [part~="captions"]');
    const text = await page.waitForFunction(({ textContent }) => textContent.trim(), {}, captions);
    assert.equal(await text.jsonValue(), 'Second 8');
  });
});
