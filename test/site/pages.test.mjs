// A lecture's two pages, the catalogue and the sitemap.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { listingOf } from '../../dist/lib/cli/site/listing.js';
import { RESERVED_NAMES, writeCatalogue } from '../../dist/lib/cli/site/write-catalogue.js';
import { folderWith, serve, video } from '../cli/harness.mjs';
import { openTab, untilPlayer } from '../pages/harness.mjs';
import { assertAccessible, lectureOf, search, siteOf, textsOf } from './harness.mjs';

const BASE = 'https://example.org/talks';
const POSTER = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9"/>';
const files = { 'talk.mp4': await video('mp4'), 'poster.svg': POSTER };

const chapter = (time, title, more = '') =>
  `<item ${more}><title>${title}</title><timecode>0:0:${time}</timecode></item>`;
const tides = lectureOf({
  items: [
    chapter(0, 'Pull', 'edit-point="start"'),
    chapter(3, 'Secret', 'edit-point="break"'),
    chapter(5.5, 'Bulges', 'edit-point="start"'),
  ],
  said: [
    [1, 'the moon pulls'],
    [3.5, 'a secret'],
    [7, 'two bulges'],
  ],
  type: 'chaptered',
  description: 'Why there are two.',
  speaker: 'Speaker A',
  category: 'Oceans',
  creation: '2009-03-10T23:54:02',
  language: 'en_GB',
  keywords: ['moon'],
  license: { name: 'CC0', url: 'https://example.org/cc0' },
  downloads: [{ path: 'downloads/notes 1.txt' }],
  poster: 'poster.svg',
});
const site = await siteOf(
  {
    '2009/tides': tides,
    waves: lectureOf({ title: 'Waves 10', speaker: 'speaker a', category: 'Physics', creation: '2012-01-01T00:00:00' }),
    sound: lectureOf({ title: 'Waves 9', speaker: 'Speaker B', category: 'Physics', creation: '2012-01-01T00:00:00' }),
    bare: lectureOf({ title: undefined, name: 'bare', length: 3725 }),
  },
  { files, baseUrl: BASE },
);

async function open(test, folder, path) {
  const page = await openTab(test);
  await page.goto(`${(await serve(test, folder)).origin}/${path}`);
  return page;
}

const structuredData = (page) =>
  page.$eval('[type="application/ld+json"]', ({ textContent }) => JSON.parse(textContent));
const openGraph = (page) =>
  page.$$eval('meta[property]', (all) =>
    Object.fromEntries(all.map((tag) => [tag.getAttribute('property'), tag.content])),
  );

describe("a lecture's page", () => {
  it('tells search engines and link previews of the kept lecture', async (test) => {
    const page = await open(test, site, '2009/tides/index.html');
    const url = `${BASE}/2009/tides/`;
    const clip = (name, start, startOffset, endOffset) => ({
      '@type': 'Clip',
      name,
      startOffset,
      endOffset,
      url: `${url}?t=${start}`,
    });
    assert.deepEqual(await structuredData(page), {
      '@context': 'https://schema.org',
      '@type': 'VideoObject',
      name: 'Tides',
      description: 'Why there are two.',
      thumbnailUrl: `${url}poster.svg`,
      uploadDate: '2009-03-10T12:00:00Z',
      duration: 'PT10S',
      contentUrl: `${url}talk.mp4`,
      embedUrl: `${url}embed.html`,
      inLanguage: 'en-GB',
      keywords: 'moon',
      genre: 'Oceans',
      author: { '@type': 'Person', name: 'Speaker A' },
      hasPart: [clip('Pull', 0, 0, 3), clip('Bulges', 3, 3, 10)],
    });
    const graph = await openGraph(page);
    assert.deepEqual([graph['og:title'], graph['og:url'], graph['og:image']], ['Tides', url, `${url}poster.svg`]);
    assert.match(
      await page.$eval('textarea', ({ value }) => value),
      /^<iframe src="https:\/\/example.org\/talks\/2009\/tides\/embed.html"/,
    );
  });

  it('opens at a linked time, leads to its speaker, and is accessible', async (test) => {
    const page = await open(test, site, '2009/tides/index.html#t=4');
    await untilPlayer(page, (player) => player.readyState >= 2 && Math.abs(player.currentTime - 4) < 0.05);
    assert.ok(await page.$eval('metacast-player', (player) => player.resume && player.poster.endsWith('poster.svg')));
    await page.$eval('details', (details) => (details.open = true));
    await assertAccessible(page);
    await Promise.all([page.waitForNavigation(), page.click('.facts a')]);
    await page.waitForSelector(':target');
    assert.deepEqual(await textsOf(page, ':target h3'), ['Waves 10', 'Tides']);
  });
});

describe('the catalogue', () => {
  it('lists the lectures by date, category and speaker without script, and each still plays', async (test) => {
    const page = await openTab(test);
    await page.setJavaScriptEnabled(false);
    await page.goto(`${(await serve(test, site)).origin}/index.html`);
    const follow = (selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);
    const outline = async () => (await textsOf(page, '#lectures :is(h2 bdi, h3)')).join(', ');
    assert.equal(await outline(), '2012, Waves 9, Waves 10, 2009, Tides, Undated, bare');
    assert.deepEqual((await textsOf(page, '#lectures .card')).slice(2), [
      'Tides Speaker A 10 March 2009 Oceans 0:09',
      'bare 1:02:05',
    ]);
    assert.equal(await page.$eval('form', (form) => form.offsetHeight), 0);
    await follow('[href="categories.html"]');
    assert.equal(await outline(), 'Oceans, Tides, Physics, Waves 9, Waves 10, In no course, bare');
    await follow('[href="speakers.html"]');
    assert.equal(await outline(), 'Speaker A, Waves 10, Tides, Speaker B, Waves 9, No speaker named, bare');
    await follow('[data-path="2009/tides"] a');
    assert.ok(await page.$eval('video', ({ offsetHeight, src }) => offsetHeight > 0 && src.endsWith('tides/talk.mp4')));
  });

  it('is accessible, and so are its results', async (test) => {
    const page = await open(test, site, 'speakers.html');
    await assertAccessible(page);
    assert.deepEqual(await search(page, 'bulges'), ['Tides']);
    await assertAccessible(page);
  });

  it('takes only its reserved names and those of its courses, and has a sitemap only with a base URL', async () => {
    const [without, based] = [folderWith({}), folderWith({})];
    await writeCatalogue([], without);
    await writeCatalogue([listingOf(tides, 'a')], based, { baseUrl: BASE });
    const others = readdirSync(based).filter((name) => !RESERVED_NAMES.includes(name));
    assert.deepEqual(others, ['course-oceans.html']);
    assert.ok(readdirSync(based).includes('sitemap.xml'));
    assert.ok(!readdirSync(without).includes('sitemap.xml'));
  });
});

it('a listing is plain JSON, on the edited clock, without what was cut', () => {
  const listing = listingOf(tides, 'a');
  assert.deepEqual(JSON.parse(JSON.stringify(listing)), listing);
  assert.deepEqual(
    listing.passages.filter(([, kind]) => kind === 'chapter' || kind === 'speech'),
    [
      [0, 'chapter', 'Pull'],
      [3, 'chapter', 'Bulges'],
      [1, 'speech', 'the moon pulls'],
      [4.5, 'speech', 'two bulges'],
    ],
  );
  for (const text of [JSON.stringify(listing), readFileSync(join(site, '2009/tides/index.html'), 'utf8')]) {
    assert.doesNotMatch(text, /secret/i);
  }
});

it("a document's text stays text in the pages, the results, JSON-LD and the sitemap", async (test) => {
  const text = `odd </script></title></textarea><!-- <b id="made">&amp;$& '"`;
  const path = `a&b <i> #1%?/é'"`;
  const odd = lectureOf({
    ...Object.fromEntries(['title', 'description', 'speaker', 'category', 'language'].map((fact) => [fact, text])),
    company: { name: text, url: 'javascript:void 0' },
    keywords: [text],
    said: [[1, text]],
  });
  const folder = await siteOf({ [path]: odd }, { files, baseUrl: `${BASE}/` });
  const page = await open(test, folder, 'speakers.html');
  assert.deepEqual(await textsOf(page, 'h2 bdi, h3'), [text, text]);
  assert.deepEqual(await search(page, 'odd'), [text]);
  assert.equal(await page.$('b'), null);

  await Promise.all([page.waitForNavigation(), page.click('.hit ol a')]);
  await untilPlayer(page, (player) => player.readyState >= 1);
  const embedded = await page.$eval(
    'textarea',
    ({ value }) => new DOMParser().parseFromString(value, 'text/html').querySelector('iframe').title,
  );
  const shown = [await page.title(), ...(await textsOf(page, 'h1, .description, .keywords')), embedded];
  shown.push((await structuredData(page)).name, (await openGraph(page))['og:title']);
  shown.push(await page.$eval('[type$=oembed]', ({ title }) => title));
  shown.push(JSON.parse(readFileSync(join(folder, path, 'oembed.json'), 'utf8')).title);
  assert.deepEqual(shown, Array(9).fill(text));
  assert.equal(await page.$('b, [href^="javascript"]'), null);

  const locations = await page.evaluate(
    (xml) =>
      [...new DOMParser().parseFromString(xml, 'text/xml').querySelectorAll('loc, parsererror')].map(
        (loc) => loc.textContent,
      ),
    readFileSync(join(folder, 'sitemap.xml'), 'utf8'),
  );
  const [home, own, course, ...others] = locations.map(decodeURIComponent);
  assert.deepEqual([home, own, others], [`${BASE}/`, `${BASE}/${path}/`, []]);

  await Promise.all([page.waitForNavigation(), page.click('#course h2 a')]);
  assert.equal(page.url().split('/').at(-1), course.slice(`${BASE}/`.length));
  assert.deepEqual([await page.title(), ...(await textsOf(page, 'h1, h3, .description'))], Array(4).fill(text));
  assert.equal(await page.$('b'), null);
});
