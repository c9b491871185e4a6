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

describe('the integrations', () => {
  const endings = [];
  const onEnd = (ending) => endings.push(ending);
  let browser;
  let src;

  before(async () => {
    // The development servers of PHP and Django lack Range, so the lecture is on a media server of its own.
    const media = await serveFolder(join(root, 'demo/talk'));
    onEnd(media.close);
    src = `${media.origin}/webinar.xml`;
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
          relative: `[metacast src="${src}" media-base="videos/" poster="../poster.png"]`,
          plain: 'No lecture today. [metacast] [metacast src="javascript:void(0)"]',
        },
        onEnd,
      );
    });

    it('plays a lecture from the shortcode', async (test) => {
      await seeItPlay(await visit(test, browser, posts.lecture));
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
        const player = await seeItPlay(await visit(test, browser, site + path));
        const expected = { start: '10', resume: '', theme: QUOTED, 'publishid-cdn': TEMPLATE };
        assert.deepEqual(await attributesOf(player), { src: '/course/tides/webinar.xml', ...expected });
      });
    }
  });

  describe('Django', () => {
    it('plays a lecture from the template, with its values escaped', async (test) => {
      const query = new URLSearchParams({ src, start: 10, theme: QUOTED, deep_link: 1 });
      const player = await seeItPlay(await visit(test, browser, `${await startDjango(onEnd)}?${query}`));
      assert.deepEqual(await attributesOf(player), { src, start: '10', theme: QUOTED, 'deep-link': '' });
    });
  });
});
