// The search across a site's lectures.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { listingOf } from '../../dist/lib/cli/site/listing.js';
import { root } from '../../scripts/lib/run.mjs';
import { filesIn, folderWith, serve, video } from '../cli/harness.mjs';
import { openTab, untilPlayer } from '../pages/harness.mjs';
import { prose } from '../support/prose.js';
import { answerTo, lectureOf, search, siteOf, textsOf } from './harness.mjs';

const SAID = {
  de: 'Die Gezeiten über der Nordsee',
  fr: 'L’écume des marées',
  ru: 'Приливы и отливы',
  ar: 'جَذْب القمر',
  hi: 'समुद्र में ज्वार',
  ja: '月の引力が潮汐を起こす',
  zh: '月球引起海洋涨潮',
  ko: '바다에서 밀물이 들어온다',
  th: 'น้ำขึ้นน้ำลงเกิดจากดวงจันทร์',
};

/** 90 minutes, in which a word comes once, another every ten minutes, and a phrase across two cues. */
const longTalk = prose('en')
  .lines(1500)
  .map((text, index) => [index * 3.6, index % 166 === 20 ? `${text} barycentre` : text]);
longTalk[700][1] = 'we call this syzygy';
longTalk[1200][1] = 'now for the barycentre';
longTalk[1201][1] = 'wobble that you saw';

const tides = lectureOf({
  type: 'webinar',
  speaker: 'Speaker A',
  items: [
    '<item edit-point="start"><title>Opening</title><timecode>0:0:0</timecode></item>',
    '<item edit-point="break"><title>Gossip</title><timecode>0:0:2</timecode></item>',
    '<item edit-point="start"><title>Quadrature</title><timecode>0:0:5</timecode></item>',
    '<item hidden="1"><image>1.png</image><keywords>Laplace, AI and 10 gauges</keywords><timecode>0:0:7</timecode></item>',
  ],
  said: [
    [3, 'my password is swordfish'],
    [9.25, 'the lighthouses were flooding'],
  ],
});
const site = await siteOf(
  {
    tides,
    long: lectureOf({ title: 'Long', length: 5400, said: longTalk }),
    ...Object.fromEntries(
      Object.entries(SAID).map(([language, text]) => [
        language,
        lectureOf({ title: language, language, said: [[2, text]] }),
      ]),
    ),
    ...Object.fromEntries(
      [1, 2, 3, 4, 5, 6, 7].map((n) => [`s${n}`, lectureOf({ title: `Seminar ${n}`, said: [[1, 'air 100 dunes']] })]),
    ),
    dunes: lectureOf({ title: 'Dunes' }),
  },
  { files: { 'talk.mp4': await video('mp4') } },
);

async function open(test, folder = site) {
  const page = await openTab(test);
  const { origin, requests } = await serve(test, folder);
  await page.goto(`${origin}/index.html`);
  return { page, requests };
}

const momentsOn = (page) => page.$$eval('.hit ol a', (links) => links.map(({ hash }) => hash));

it('a spoken word opens the lecture at that moment, and Back returns to the results', async (test) => {
  const { page } = await open(test);
  assert.deepEqual(await search(page, 'Lighthouse floods'), ['Tides']);
  assert.deepEqual(await textsOf(page, '.hit ol a'), ['0:06 the lighthouses were flooding']);
  assert.deepEqual(await textsOf(page, 'mark'), ['lighthouses', 'flooding']);
  await Promise.all([page.waitForNavigation(), page.click('.hit ol a')]);
  await untilPlayer(page, (player) => player.readyState >= 2 && Math.abs(player.currentTime - 6.25) < 0.05);
  await page.goBack();
  await answerTo(page, 'Lighthouse floods');
  await page.goBack();
  await page.waitForSelector('.card', { visible: true });
  assert.deepEqual(await textsOf(page, '.hit'), []);
});

it('one search after another', async (test) => {
  const { page } = await open(test);

  await test.test(
    'finds chapters, slides, speakers and short words, and nothing that only begins like the query',
    async () => {
      for (const [query, moment] of Object.entries({ quadrature: 2, laplace: 4, AI: 4, 10: 4, 'speaker a': 0 })) {
        assert.deepEqual([await search(page, query), await momentsOn(page)], [['Tides'], [`#t=${moment}`]], query);
      }
      for (const query of ['airworthiness', 'laplace dunes', '?!'])
        assert.deepEqual(await search(page, query), [], query);
    },
  );

  await test.test('has nothing that was cut', async () => {
    for (const query of ['swordfish', 'gossip']) assert.deepEqual(await search(page, query), []);
    const folder = join(site, 'metacast-search');
    const packed = filesIn(folder).filter((name) => /\.(bin|pf_\w+)$/.test(name));
    const text = packed.map((name) => gunzipSync(readFileSync(join(folder, name)))).join();
    assert.match(text, /lighthouses/);
    assert.doesNotMatch(text, /swordfish|gossip/i);
  });

  await test.test('finds a lecture in any language, whatever the letter case and accents', async () => {
    const words = {
      de: 'UBER gezeiten',
      fr: 'ecume',
      ru: 'прилив',
      ar: 'جذب',
      hi: 'ज्वार',
      ja: '潮汐',
      zh: '海洋涨潮',
      ko: '밀물',
      th: 'ดวงจันทร์',
    };
    for (const [language, query] of Object.entries(words)) {
      assert.deepEqual(
        [await search(page, query), await textsOf(page, '.hit ol a')],
        [[language], [`0:02 ${SAID[language]}`]],
      );
    }
  });

  await test.test('puts a title first, and gives more lectures by keyboard', async () => {
    const first = await search(page, 'dunes');
    assert.deepEqual([first[0], first.length], ['Dunes', 5]);
    assert.equal(await answerTo(page, 'dunes'), '8 lectures found for “dunes”.');
    await page.focus('#more');
    await page.keyboard.press('Enter');
    await page.waitForSelector('.hit:nth-child(6) h3 a:focus');
    assert.equal(new Set(await textsOf(page, '.hit h3')).size, 8);
    assert.ok(await page.$('#more[hidden]'));
  });
});

it('fetches only the part of a long transcript that has the word, and all of it on request', async (test) => {
  const { page, requests } = await open(test);
  await search(page, 'syzygy');
  assert.deepEqual(await momentsOn(page), ['#t=2520']);
  assert.equal(requests.filter((path) => path.endsWith('.bin')).length, 1);

  await search(page, 'the barycentre wobble');
  assert.equal((await momentsOn(page))[0], '#t=4320');
  await search(page, 'barycentre');
  await page.click('.hit button');
  await page.waitForSelector('.hit button', { hidden: true });
  const said = longTalk.filter(([, text]) => text.includes('barycentre'));
  assert.deepEqual(
    await momentsOn(page),
    said.map(([time]) => `#t=${Number(time.toFixed(3))}`),
  );
});

it('searches the cards, and says so, from disk and when the index is lost', async (test) => {
  const folder = await siteOf({ tides });
  const { page } = await open(test, folder);
  rmSync(join(folder, 'metacast-search/parts'), { recursive: true });
  assert.deepEqual(await search(page, 'tides'), ['Tides']);
  assert.match(await answerTo(page, 'tides'), /^1 lecture found .* The search failed/);
  await page.goto(pathToFileURL(join(site, 'index.html')).href);
  assert.deepEqual(await search(page, 'seminar 3'), ['Seminar 3']);
  assert.match(await answerTo(page, 'seminar 3'), /once the site is on a web server/);
});

it('without Pagefind, says how to get it and writes all else', async (test) => {
  // A copy of the built package, where no node_modules is to be found.
  const folder = folderWith({ 'package.json': '{ "type": "module" }' });
  for (const name of ['lib/cli', 'lib/format', 'metacast-site.js', 'metacast-site-page.js']) {
    cpSync(join(root, 'dist', name), join(folder, 'dist', name), { recursive: true });
  }
  const program = `import { writeCatalogue } from './dist/lib/cli/site/write-catalogue.js';
    await writeCatalogue([JSON.parse(process.argv[1])], 'site', { baseUrl: 'https://example.org', warn: console.log });`;
  const args = ['--input-type=module', '-e', program, JSON.stringify(listingOf(tides, 'tides'))];
  assert.match(
    execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' }),
    /no-search-index[^]*npm install pagefind/,
  );
  assert.ok(readdirSync(join(folder, 'site')).includes('sitemap.xml'));

  const { page } = await open(test, join(folder, 'site'));
  assert.deepEqual(await search(page, 'speaker'), ['Tides']);
  assert.equal(await answerTo(page, 'speaker'), '1 lecture found for “speaker”.');
});
