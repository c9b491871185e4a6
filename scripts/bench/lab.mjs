import { readFileSync } from 'node:fs';
import { readFrameNumber } from '../../test/support/frame-code.js';
import { cachedMedia, generateStream, mediaFolder } from '../../test/support/media.mjs';
import { startScreencast } from '../../test/support/screencast.mjs';
import { launchChromium } from '../lib/chromium.mjs';
import { PAELLA_SCRIPT } from './pages.mjs';
import { minifyPeer, serve } from './server.mjs';

const IN_PAGE = `{${readFileSync(new URL('in-page.js', import.meta.url), 'utf8')}}`;
const VISIT_LIMIT_MS = 120_000;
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

/** Records the screen during `action`: `{ time, frame, images }` for each composited frame. */
export async function watch(page, action, ...moreParts) {
  const stop = await startScreencast(page);
  await action();
  await page.evaluate(() => window.bench.painted());
  const shots = await stop(...(await Promise.all(['video', ...moreParts].map((part) => boxOf(page, part)))));
  return shots.map((shot) => ({ ...shot, frame: readFrameNumber(shot.images[0]) }));
}

export async function openLab() {
  const lectureFolder = await cachedMedia(LECTURE, (folder) => generateStream(folder, 'lecture', LECTURE));
  const media = [lectureFolder, await mediaFolder()];
  await minifyPeer(PAELLA_SCRIPT);
  const browser = await launchChromium();

  /**
   * Gives `measure` a new browser profile, and a server of its own for `html`, `files` and the media, which are those
   * of `folder` if there is one. `open()` loads the page.
   */
  async function visit({ html, files, folder, link, viewport = VIEWPORT }, measure) {
    const server = await serve({
      files: { ...files, 'index.html': html, 'blank.html': '' },
      media: folder ? [folder] : media,
      link,
    });
    const context = await browser.createBrowserContext();
    let timer;
    try {
      const page = await context.newPage();
      await page.setViewport(viewport);
      await page.evaluateOnNewDocument(IN_PAGE);
      // The browser starts a process for each new site, and that time is no player's doing.
      await page.goto(`${server.origin}/blank.html`);
      const open = () => page.goto(`${server.origin}/index.html`, { waitUntil: 'domcontentloaded' });
      const failure = new Promise((_, reject) => {
        page.once('pageerror', reject);
        timer = setTimeout(() => reject(new Error(`No result in ${VISIT_LIMIT_MS / 1000} s.`)), VISIT_LIMIT_MS);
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
