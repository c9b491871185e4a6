import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readFrameNumber } from '../../test/support/frame-code.js';
import { cachedMedia, generateStream, mediaFolder } from '../../test/support/media.mjs';
import { startScreencast } from '../../test/support/screencast.mjs';
import { launchChromium } from '../lib/chromium.mjs';
import { root } from '../lib/run.mjs';
import { PAELLA_SCRIPT } from './pages.mjs';
import { minifyPeer, serve } from './server.mjs';

const IN_PAGE = `{${readFileSync(new URL('in-page.js', import.meta.url), 'utf8')}}`;
/** Seconds. */
const VISIT_LIMIT = 120;
/** Small, so that recording the screen keeps up with 60 frames a second on two cores. */
const VIEWPORT = { width: 400, height: 300 };

/** lecture.mp4 and lecture.m3u8: grain gives the picture the bit rate, and the heavy keyframes, of a camera's. */
export const LECTURE = {
  fps: 25,
  seconds: 120,
  width: 640,
  args: [
    ['-vf', 'noise=c0s=14,noise=c0s=5:c0f=t'],
    ['-b:v', '504k', '-maxrate', '504k', '-bufsize', '504k', '-x264-params', 'nal-hrd=cbr', '-b:a', '64k'],
  ].flat(),
};

/** `part` is `video` or `slide`: our player's box of that name, else the page's own element. */
const boxOf = (page, part) =>
  page.evaluate((part) => {
    const element = window.bench.find(`[part~=${part}]`) ?? window.bench.find(part === 'slide' ? 'img' : 'video');
    return element.getBoundingClientRect().toJSON();
  }, part);

/**
 * Records the screen during `action`: `{ time, frame, images }` for each composited frame. The parts are read where they
 * are at the end. If the video may move, `action` calls its argument, and frames are read where the video is then too.
 */
export async function watch(page, action, ...moreParts) {
  const stop = await startScreencast(page);
  const earlier = [];
  await action(async () => earlier.push(await boxOf(page, 'video')));
  await page.evaluate(() => window.bench.painted());
  const boxes = await Promise.all(['video', ...moreParts].map((part) => boxOf(page, part)));
  const shots = await stop(...earlier, ...boxes);
  return shots.map(({ time, images }) => {
    const numbers = images.slice(0, earlier.length + 1).map((image) => readFrameNumber(image));
    return { time, images: images.slice(earlier.length), frame: numbers.findLast((number) => number !== null) ?? null };
  });
}

export async function openLab() {
  const lectureFolder = await cachedMedia(LECTURE, (folder) => generateStream(folder, 'lecture', LECTURE));
  const media = [lectureFolder, await mediaFolder()];
  await minifyPeer(PAELLA_SCRIPT);
  const browser = await launchChromium();

  /**
   * Gives `measure` a new browser profile, and a server of its own for `html`, `files` and the media, which are those
   * of `folder` if there is one. `open()` loads the page, which lies at `path`, and `script` runs before its own.
   */
  async function visit(subject, measure) {
    const { html = '', path = 'index.html', script = '', files, folder, link, host } = subject;
    const { viewport = VIEWPORT, limit = VISIT_LIMIT } = subject;
    const server = await serve({
      files: { ...files, [path]: html, 'blank.html': '' },
      // A folder that we wrote has a copy of the player, which may be of an earlier build.
      media: folder ? [join(root, 'dist'), folder] : media,
      link,
      host,
    });
    const context = await browser.createBrowserContext();
    let timer;
    try {
      const page = await context.newPage();
      await page.setViewport(viewport);
      await page.evaluateOnNewDocument(IN_PAGE + script);
      // The browser starts a process for each new site, and that time is no player's doing.
      await page.goto(`${server.origin}/blank.html`);
      const open = () => page.goto(`${server.origin}/${path}`, { waitUntil: 'domcontentloaded' });
      const failure = new Promise((_, reject) => {
        page.once('pageerror', reject);
        timer = setTimeout(() => reject(new Error(`No result in ${limit} s.`)), limit * 1000);
      });
      return await Promise.race([measure({ page, open, server }), failure]);
    } finally {
      clearTimeout(timer);
      await context.close();
      await server.close();
    }
  }

  return { visit, lectureFolder, version: await browser.version(), close: () => browser.close() };
}
