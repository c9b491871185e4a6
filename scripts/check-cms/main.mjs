// `npm run check:cms`: runs each integration of demo/cms on the real thing. docs/cms.md lists the Debian packages.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { serveFolder } from '../check-package/site.mjs';
import { seeItPlay, visit } from '../check-package/viewer.mjs';
import { launchChromium } from '../lib/chromium.mjs';
import { root } from '../lib/run.mjs';
import { startDjango } from './django.mjs';
import { startHugo } from './hugo.mjs';
import { attributesOf } from './rig.mjs';
import { startWordPress } from './wordpress.mjs';

/** Would end its attribute and begin another, if it were not escaped. */
const QUOTED = 'dark" title="out';
const TEMPLATE = 'https://cdn.example/{id}.m3u8';

/** The names of the files that the page hints at. */
const hintsOf = (page) =>
  page.$$eval('link[rel$=preload]', (links) =>
    links.map(({ href }) => href.split('/').at(-1)).filter((name) => /^(webinar|hls|metacast)/.test(name)),
  );

/** Sees the lecture play, and that the page has asked once for each of these files, by a hint. */
async function seeHintsUsed(visitor, names) {
  const player = await seeItPlay(visitor);
  assert.deepEqual(await hintsOf(visitor.page), names);
  for (const name of names) assert.equal(visitor.requests.filter((url) => url.endsWith(`/${name}`)).length, 1, name);
  return player;
}

const FOR_MP4 = ['webinar.xml', 'metacast-player-mp4.js'];
const FOR_HLS = ['hls.xml', 'metacast-player-hls.js'];

describe('the integrations', () => {
  const endings = [];
  const onEnd = (ending) => endings.push(ending);
  let browser;
  let src;
  let stream;

  before(async () => {
    // The development servers of PHP and Django lack Range, so the lecture is on a media server of its own.
    const media = await serveFolder(join(root, 'demo/talk'));
    onEnd(media.close);
    src = `${media.origin}/webinar.xml`;
    stream = `${media.origin}/hls.xml`;
    browser = await launchChromium();
    onEnd(() => browser.close());
  });
  after(() => Promise.all(endings.map((end) => end())));

  describe('WordPress', () => {
    let posts;
    before(async () => {
      const more = `start="0:10" resume loop="false" lang="fr" theme='${QUOTED}' publishid-cdn="${TEMPLATE}"`;
      const refused = 'onclick="history.back()" style="color: red" poster="javascript:void(0)"';
      posts = await startWordPress(
        {
          lecture: `Today:\n\n[metacast src="${src}"]`,
          options: `[metacast src="${src}" ${more} ${refused}]\n\n[metacast src="${src}" loading="lazy"]`,
          stream: `[metacast src="${stream}" hls]`,
          waiting: `[metacast src="${src}" loading="lazy"] [metacast src="${src}" preload="None"]`,
          relative: `[metacast src="${src}" media-base="videos/" poster="../poster.png"]`,
          plain: 'No lecture today. [metacast] [metacast src="javascript:void(0)"]',
        },
        onEnd,
      );
    });

    it('plays a lecture from the shortcode', async (test) => {
      await seeHintsUsed(await visit(test, browser, posts.lecture), FOR_MP4);
    });

    it('hints at the chunk for a stream, and at nothing for a player that waits', async (test) => {
      await seeHintsUsed(await visit(test, browser, posts.stream), FOR_HLS);
      assert.deepEqual(await hintsOf((await visit(test, browser, posts.waiting)).page), []);
    });

    it('passes on only the attributes of the player, escaped, with one script for two players', async (test) => {
      const visitor = await visit(test, browser, posts.options);
      const player = await seeItPlay(visitor);
      const expected = { src, start: '0:10', resume: '', lang: 'fr', theme: QUOTED, 'publishid-cdn': TEMPLATE };
      assert.deepEqual(await attributesOf(player), expected);
      assert.equal((await visitor.page.$$('metacast-player')).length, 2);
      assert.equal((await visitor.page.$$('script[src*="metacast-player"]')).length, 1);
    });

    it('leaves a relative address relative', async (test) => {
      const { page } = await visit(test, browser, posts.relative);
      const expected = { src, 'media-base': 'videos/', poster: '../poster.png' };
      assert.deepEqual(await attributesOf(await page.$('metacast-player')), expected);
    });

    it('loads nothing on a page without a lecture', async (test) => {
      const { page, requests } = await visit(test, browser, posts.plain);
      assert.match(await page.content(), /No lecture today/);
      assert.equal(await page.$('metacast-player'), null);
      assert.doesNotMatch(requests.join(), /metacast-player/);
    });
  });

  describe('Hugo', () => {
    let site;
    before(async () => {
      const more = `start=10 resume=true loop=false theme=\`${QUOTED}\` publishid-cdn="${TEMPLATE}" title="no"`;
      site = await startHugo(`{{< metacast src="webinar.xml" ${more} >}}`, onEnd);
    });

    for (const [place, path] of Object.entries({ 'its page': 'tides/', 'a list page': '' })) {
      it(`plays a lecture from a page bundle on ${place}`, async (test) => {
        const player = await seeHintsUsed(await visit(test, browser, site + path), FOR_MP4);
        const expected = { start: '10', resume: '', theme: QUOTED, 'publishid-cdn': TEMPLATE };
        assert.deepEqual(await attributesOf(player), { src: '/course/tides/webinar.xml', ...expected });
      });
    }

    it('hints at the chunk for a stream, and at nothing for a player that waits', async (test) => {
      const content = '{{< metacast src="hls.xml" hls=true >}} {{< metacast src="webinar.xml" preload="none" >}}';
      await seeHintsUsed(await visit(test, browser, await startHugo(content, onEnd)), FOR_HLS);
    });
  });

  describe('Django', () => {
    let site;
    before(async () => (site = await startDjango(onEnd)));

    it('hints at the chunk for a stream, and at nothing for a player that waits', async (test) => {
      await seeHintsUsed(await visit(test, browser, `${site}?src=${stream}&hls=1`), FOR_HLS);
      assert.deepEqual(await hintsOf((await visit(test, browser, `${site}?src=${src}&lazy=1`)).page), []);
    });

    it('plays a lecture from the template, with its values escaped', async (test) => {
      const query = new URLSearchParams({ src, start: 10, theme: QUOTED, deep_link: 1 });
      const player = await seeHintsUsed(await visit(test, browser, `${site}?${query}`), FOR_MP4);
      assert.deepEqual(await attributesOf(player), { src, start: '10', theme: QUOTED, 'deep-link': '' });
    });
  });
});
