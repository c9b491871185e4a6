import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { serveDemo } from '../../scripts/lib/demo-server.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { filesIn, folderWith, lecture, media } from '../cli/harness.mjs';
import { inFullRun } from '../support/tier.mjs';
import { openTab, untilPlayer } from './harness.mjs';

async function visit(test, options, query = '') {
  const { origin, close } = await serveDemo(options);
  const page = await openTab(test);
  test.after(close);
  await page.goto(origin + query);
  return page;
}

const shown = (page) =>
  page.$eval('metacast-player', ({ duration, chapters, slides, currentSrc, warnings }) =>
    [Math.round(duration), chapters.length, slides.length, currentSrc.split('.').pop(), warnings.length].join(' '),
  );

/** What the action puts on the clipboard. */
async function copiedBy(page, action) {
  await page.evaluate(() => void (navigator.clipboard.writeText = async (text) => (window.copied = text)));
  await action();
  return (await page.waitForFunction(() => window.copied)).jsonValue();
}

describe('the demo', () => {
  it('plays each of its examples', async (test) => {
    const page = await visit(test);
    const examples = [
      ['webinar', '61 6 7 mp4 0'],
      ...inFullRun(['dual', '61 6 7 mp4 0'], ['chaptered', '61 6 0 mp4 0'], ['video', '61 0 0 mp4 0']),
      ['hls', '61 6 7 m3u8 0'],
      ...inFullRun(['uncut', '79 0 0 mp4 0']),
    ];
    for (const [example, expected] of examples) {
      await page.click(`label:has([value=${example}])`);
      await page.$eval('metacast-player', (player) => player.play());
      assert.equal(await shown(page), expected, example);
    }
  });

  it('has the control bar in view in a window of 1280 × 800', async (test) => {
    const page = await visit(test);
    await page.setViewport({ width: 1280, height: 800 });
    for (const example of ['video', 'uncut', 'chaptered', 'webinar']) {
      await page.click(`label:has([value=${example}])`);
      await untilPlayer(page, (player) => player.readyState > 1);
      const bottom = await page.$eval(
        'metacast-player >>> [part=controls]',
        (bar) => bar.getBoundingClientRect().bottom + scrollY,
      );
      assert.ok(bottom <= 800, `${example}: ${bottom}`);
    }
  });

  it('keeps the example and the moment in a reload, and in the link that the player copies', async (test) => {
    const page = await visit(test, {}, '?example=none&theme=paper#t=40');
    const isAt = (time) =>
      untilPlayer(
        page,
        ({ src, className, currentTime, readyState }, time) =>
          src.endsWith('chaptered.xml') && className === 'paper' && currentTime === time && readyState > 1,
        time,
      );
    await page.click('label:has([value=chaptered])');
    await isAt(0);
    await page.$eval('metacast-player', (player) => (player.currentTime = 20));
    await page.reload();
    await isAt(20);

    const link = await copiedBy(page, async () => {
      await page.click('>>> [aria-label="More"]');
      await page.locator('>>> ::-p-text(Copy link)').click();
    });
    assert.equal(link, new URL('/demo/?example=chaptered&theme=paper#t=20', page.url()).href);
  });

  it('gives out its markup and the zip, and takes the example to the editor and back', async (test) => {
    const page = await visit(test, {}, '?example=dual');
    const markup = await copiedBy(page, () => page.click('#copy'));
    assert.match(markup, /<metacast-player src="talk\/dual.xml" resume deep-link>/);
    const zip = await fetch(await page.$eval('[download]', ({ href }) => href), { method: 'HEAD' });
    assert.equal(zip.headers.get('content-type'), 'application/zip');

    const demo = page.url();
    await Promise.all([page.waitForNavigation(), page.click('#editor')]);
    assert.equal(await page.$eval('metacast-editor', ({ src }) => src), 'talk/dual.xml');
    assert.equal(await page.$eval('#back', ({ href }) => href), demo);
  });

  it('gives way to a lecture from disk', async (test) => {
    const folder = folderWith({
      'cours #1.xml': lecture('talk.mp4', ['5 Moon start', '9 stop']),
      'talk.mp4': await media('talk.mp4'),
    });
    const page = await visit(test, { lecture: join(folder, 'cours #1.xml') });
    await untilPlayer(page, (player) => player.readyState > 1);
    assert.equal(await shown(page), '4 1 0 mp4 0');
  });

  it('is under 3 MB', () => {
    const folder = join(root, 'demo');
    assert.ok(filesIn(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0) < 3e6);
  });
});
