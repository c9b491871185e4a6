// A hint that differs from the player's request in any way costs a second download, and only a browser can tell.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { lecturePages } from '../../dist/lib/cli/site/lecture-pages.js';
import { root } from '../../scripts/lib/run.mjs';
import { serve } from '../cli/harness.mjs';
import { openTab, untilPlayer } from '../pages/harness.mjs';
import { fullLecture } from '../support/full-lecture.mjs';
import { lectureOf, siteOf } from './harness.mjs';

const LATE_CHAPTER = '<item><title>Late</title><timecode>1:0:0</timecode></item>';
const long = lectureOf({ items: [LATE_CHAPTER], length: 5400, name: 'cours #1' });
const streamed = lectureOf({});
streamed.cast.videos[0].publishIds.push({ type: 'url', id: 'hls/talk.m3u8' });

const site = await siteOf({ long, streamed });
symlinkSync(join(await fullLecture(), 'lecture.mp4'), join(site, 'long/talk.mp4'));
symlinkSync(join(root, 'demo/talk/hls'), join(site, 'streamed/hls'));

describe("the hints of a lecture's pages", () => {
  for (const [path, files] of Object.entries({
    'long/index.html': ['/long/cours #1.xml', '/metacast-player-mp4.js'],
    'streamed/embed.html': ['/streamed/talk.xml', '/metacast-player-hls.js', '/streamed/hls/talk.m3u8'],
  })) {
    it(`serve the player's own requests on ${path}`, async (test) => {
      const page = await openTab(test);
      const complaints = [];
      page.on('console', (message) => /preload/i.test(message.text()) && complaints.push(message.text()));
      const { origin, requests } = await serve(test, site);
      await page.goto(`${origin}/${path}`);
      await untilPlayer(page, (player) => player.readyState > 1);

      const hinted = await page.$$eval('link[rel$=preload]', (links) =>
        links.map(({ href }) => decodeURIComponent(new URL(href).pathname)),
      );
      assert.deepEqual(hinted, files);
      assert.match(await page.$eval('metacast-player >>> video', ({ currentSrc }) => currentSrc), /^blob:/);
      assert.deepEqual(requests.filter((request) => files.includes(request)).sort(), files.toSorted());
      assert.deepEqual(complaints, []);
    });
  }

  it('are left out of the page that holds its document, which may be opened from disk', () => {
    const pages = lecturePages(streamed);
    assert.doesNotMatch(pages['index.html'], /<link rel="\w*preload"/);
    assert.match(pages['embed.html'], /<link rel="modulepreload" href="metacast-player-hls.js">/);
  });
});
