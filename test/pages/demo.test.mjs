import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { serveDemo } from '../../scripts/lib/demo-server.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { filesIn, folderWith, lecture, media } from '../cli/harness.mjs';
import { inFullRun } from '../support/tier.mjs';
import { openTab, untilPlayer } from './harness.mjs';

async function visit(test, options) {
  const { origin, close } = await serveDemo(options);
  const page = await openTab(test);
  test.after(close);
  await page.goto(origin);
  return page;
}

const shown = (page) =>
  page.$eval('metacast-player', ({ duration, chapters, slides, currentSrc, warnings }) =>
    [Math.round(duration), chapters.length, slides.length, currentSrc.split('.').pop(), warnings.length].join(' '),
  );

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
