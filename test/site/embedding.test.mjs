// A lecture's pages on another site's page, and opened from disk.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import arabic from '../../dist/lib/ui/locales/ar.js';
import portuguese from '../../dist/lib/ui/locales/pt.js';
import { root } from '../../scripts/lib/run.mjs';
import { folderWith, media, serve, video } from '../cli/harness.mjs';
import { openTab, untilPlayer } from '../pages/harness.mjs';
import { assertAccessible, exportOf, lectureOf, siteOf, textsOf } from './harness.mjs';

const files = { 'talk.mp4': await video('mp4'), 'images/1.png': await media('1.png') };
const webinar = (facts) => lectureOf({ items: ['0 1.png', '4.5 Bulges'], said: [[1, 'the moon pulls']], ...facts });

/** Opens a page of another origin with this HTML, and gives its frame once the player there has a picture. */
async function paste(test, page, html) {
  const host = folderWith({ 'index.html': `<!doctype html><body style="margin: 0">${html}` });
  await page.goto(`${(await serve(test, host)).origin}/index.html`);
  const frame = await (await page.$('iframe')).contentFrame();
  await untilPlayer(frame, (player) => player.readyState >= 2);
  return frame;
}

/** Waits for the translation, and gives the language and the direction of the controls. */
async function writingOfControls(page, { play }) {
  await untilPlayer(page, ({ shadowRoot }, label) => shadowRoot.querySelector(`[aria-label="${label}"]`), play);
  return page.$eval('metacast-player >>> [role="group"]', (box) => [box.lang, getComputedStyle(box).direction]);
}

it('the embed code starts at the present moment and fits its container, also without its style', async (test) => {
  const page = await openTab(test);
  const { origin } = await serve(test, await siteOf({ 'a b': webinar() }, { files }));
  await page.goto(`${origin}/a b/index.html`);
  const code = () => page.$eval('textarea', ({ value }) => value);
  assert.ok((await code()).startsWith(`<iframe src="${origin}/a%20b/embed.html" title="Tides"`));
  await page.click('summary');
  await page.click('#embed-start');
  await page.$eval('metacast-player', (player) => (player.currentTime = 4.8));
  // A whole second would be in the chapter before.
  await page.waitForFunction(() => document.querySelector('textarea').value.includes('embed.html#t=4.5"'));
  assert.deepEqual(await textsOf(page, '.choice'), ['Start at 0:04']);

  const frame = await paste(test, page, await code());
  await untilPlayer(frame, (player) => player.currentChapter?.title === 'Bulges');
  async function assertLayout(width, height, hasPanel) {
    await page.setViewport({ width, height: 900 });
    const fills = (player, ...size) => `${[player.offsetWidth, player.offsetHeight]}` === `${size}`;
    await untilPlayer(frame, fills, width, height);
    await frame.waitForSelector('metacast-player >>> [part~="panel"]', hasPanel ? { visible: true } : { hidden: true });
  }
  await assertLayout(1400, 700, true);
  await assertLayout(960, 480, true);
  await assertLayout(320, 480, false);
  await page.$eval('iframe', (iframe) => iframe.removeAttribute('style'));
  await assertLayout(1400, 480, true);

  await page.goto(frame.url());
  await assertAccessible(page);
});

it("oEmbed's frame plays without CORS in WordPress's sandbox, with its captions and language", async (test) => {
  const baseUrl = 'https://example.org';
  const page = await openTab(test);
  const { origin } = await serve(test, await siteOf({ tides: webinar({ language: 'ar' }) }, { files, baseUrl }));
  await page.goto(`${origin}/tides/index.html`);
  const link = await page.$eval('head [rel="alternate"][type="application/json+oembed"]', ({ href }) => href);
  assert.equal(link, `${baseUrl}/tides/oembed.json?url=${encodeURIComponent(`${baseUrl}/tides/`)}&format=json`);
  const { html, ...answer } = await (await fetch(link.replace(baseUrl, origin))).json();
  assert.deepEqual(answer, { version: '1.0', type: 'video', title: 'Tides', width: 640, height: 480 });

  const frame = await paste(test, page, html.replace(baseUrl, origin).replace(' ', ' sandbox="allow-scripts" '));
  assert.deepEqual(await writingOfControls(frame, arabic), ['ar', 'rtl']);
  await frame.$eval('metacast-player', (player) => {
    player.captionTrack = player.captionTracks[0].id;
    player.currentTime = 1.5;
  });
  await untilPlayer(frame, ({ shadowRoot }) =>
    shadowRoot.querySelector('[part~="captions"]')?.textContent.includes('moon'),
  );
  await frame.$eval('metacast-player', (player) => player.play());
});

it("an export's pages open at the moment of a `?t=`", async (test) => {
  const page = await openTab(test);
  const { origin } = await serve(test, await exportOf(webinar(), files));
  for (const name of ['index.html', 'embed.html']) {
    await page.goto(`${origin}/${name}?t=4s`);
    await untilPlayer(page, (player) => player.readyState >= 2 && player.currentTime === 4);
  }
});

it("the published Player.js client drives a site's and an export's embed.html from another origin", async (test) => {
  const page = await openTab(test);
  const client = readFileSync(join(root, 'node_modules/player.js/dist/player-0.1.0.min.js'), 'utf8');
  for (const [folder, path] of [
    [await siteOf({ '2009/tides': webinar() }, { files }), '2009/tides/embed.html'],
    [await exportOf(webinar(), files), 'embed.html#t=1'],
  ]) {
    const { origin } = await serve(test, folder);
    const frame = await paste(
      test,
      page,
      `<script>${client}</script><iframe src="${origin}/${path}" allow="autoplay"></iframe>
      <script>
        const player = new playerjs.Player(document.querySelector('iframe'));
        player.on('ended', () => player.getDuration((duration) => (window.duration = duration)));
        player.setCurrentTime(11.7);
        player.play();
      </script>`,
    );
    await page.waitForFunction(() => Math.round(window.duration) === 12);
    assert.ok(await frame.$eval('metacast-player', ({ ended, watched }) => ended && watched < 0.5));
  }
});

it('an export keeps its language when it is opened from disk', async (test) => {
  const page = await openTab(test);
  await page.goto(pathToFileURL(join(await exportOf(webinar({ language: 'pt_BR' }), files), 'index.html')).href);
  assert.deepEqual(await writingOfControls(page, portuguese), ['pt-BR', 'ltr']);
  assert.deepEqual(await page.$eval('metacast-player', ({ warnings }) => warnings), []);
});
