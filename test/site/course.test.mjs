// A student follows a course on a university's own site, as `publish` makes it.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { cli, folderWith, lecture, media, serve, video } from '../cli/harness.mjs';
import { openTab, untilPlayer } from '../pages/harness.mjs';
import { assertAccessible, lectureOf, siteOf, textsOf } from './harness.mjs';
import { SERVERS } from './servers.mjs';

const SECONDS = 4;
/** Over two years, and the last three on one day. The files' names are in another order than the course. */
const COURSE = [
  ['2025/z', '2025-09-15', 'La Lune'],
  ['2025/y', '2025-10-06', 'Le Soleil'],
  ['2025/x & w', '2025-11-03', 'Les estuaires'],
  ['2025/v', '2025-12-01', 'Le mascaret'],
  ['2026/d', '2026-01-12', 'Les courants'],
  ['2026/c', '2026-02-02', 'Exercices 2'],
  ['2026/b', '2026-02-02', 'Exercices 9'],
  ['2026/a', '2026-02-02', 'Exercices 10'],
];
const TITLES = COURSE.map(([, , title]) => title);

function documentOf(title, day, category) {
  const slide = '<item><title>Début</title><timecode>0:0:0</timecode><image>1.png</image></item>';
  const facts = `<category>${category}</category><creation>${day}T09:00:00</creation><language>fr</language>`;
  return lecture('talk.mp4', [slide], `${facts}<speaker>Service des cours</speaker>`).replace('Tides', title);
}

const settings = {
  title: 'Cours en ligne',
  language: 'fr',
  baseUrl: 'https://example.org/campus/cours/',
  home: 'https://www.example.org/',
  logo: 'marque/logo.svg',
  stylesheet: 'marque/site.css',
  head: '<script src="marque/mesure.js" defer></script>',
  footer: 'marque/pied.html',
  unlisted: ['2026/corrige.xml'],
};
const [talk, slide] = [await video('mp4', { seconds: SECONDS }), await media('1.png')];
const files = {
  ...Object.fromEntries(COURSE.map(([path, day, title]) => [`${path}.xml`, documentOf(title, day, 'Marées')])),
  '2026/corrige.xml': documentOf('Corrigé', '2026-01-20', 'Marées'),
  '2026/vents.xml': documentOf('Les vents', '2026-03-02', 'Climat'),
  ...Object.fromEntries(
    ['2025', '2026'].flatMap((year) => [
      [`${year}/talk.mp4`, talk],
      [`${year}/1.png`, slide],
    ]),
  ),
  'metacast-site.json': JSON.stringify(settings),
  'marque/logo.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"><circle cx="40" cy="20" r="18"/></svg>',
  'marque/site.css': '.site-footer { border-top-width: 5px; }',
  'marque/mesure.js': 'document.documentElement.dataset.measured = "oui";',
  'marque/pied.html': '<p><a href="mentions.html">Mentions légales</a></p>',
  'marque/mentions.html': '<!doctype html><title>Mentions</title>',
};
const folder = folderWith(
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`archive/${name}`, content])),
);
const published = await cli(folder, ['publish', 'archive', '--out', 'www/campus/cours']);
assert.equal(published.status, 0, published.err);

const follow = (page, selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);
const textOf = async (page, selector) => (await textsOf(page, selector)).join(' | ');
const untilReady = (page) => untilPlayer(page, (player) => player.readyState >= 2);

async function assertOwnPage(page) {
  const found = await page.evaluate(() => ({
    language: document.documentElement.lang,
    logo: document.querySelector('.site-header a[href="https://www.example.org/"] img').naturalWidth,
    style: getComputedStyle(document.querySelector('.site-footer')).borderTopWidth,
    script: document.documentElement.dataset.measured,
    footer: document.querySelector('.site-footer a').textContent,
  }));
  assert.deepEqual(found, { language: 'fr', logo: 80, style: '5px', script: 'oui', footer: 'Mentions légales' });
}

async function watchToTheEnd(page) {
  await untilReady(page);
  await page.$eval('metacast-player', (player) => ((player.playbackRate = 4), player.play()));
  await untilPlayer(page, (player) => player.ended);
}

for (const [name, start] of Object.entries(SERVERS)) {
  describe(`a site in a sub-folder of ${name}`, () => {
    it('lets a student follow a course of eight lectures over two visits', async (test) => {
      const home = `${await start(test, join(folder, 'www'))}/campus/cours/index.html`;
      const first = await openTab(test);
      await first.goto(home);
      await assertOwnPage(first);
      assert.equal(await first.$eval('#continue', ({ hidden }) => hidden), true);
      assert.equal(await textOf(first, '#courses h3'), 'Climat | Marées');
      await follow(first, '#courses .card:last-child a');
      await assertOwnPage(first);
      assert.deepEqual(await textsOf(first, '.card h3'), TITLES);

      await follow(first, '#start');
      await assertOwnPage(first);
      assert.equal(await first.$('[rel=prev]'), null);
      for (const title of TITLES.slice(0, 2)) {
        assert.equal(await textOf(first, 'h1'), title);
        assert.equal(await first.$eval('#up-next a', ({ hidden }) => hidden), true);
        await watchToTheEnd(first);
        await follow(first, '#up-next a');
      }
      await untilReady(first);
      await first.$eval('metacast-player', (player) => ((player.playbackRate = 1), player.play()));
      await untilPlayer(first, (player) => player.currentTime > 1 && (player.pause(), true));
      const left = await first.$eval('metacast-player', ({ currentTime }) => currentTime);
      await first.goto('about:blank');

      const second = await openTab(test);
      await second.goto(home);
      assert.equal(await textOf(second, '#continue h3'), TITLES[2]);
      assert.match(await textOf(second, '#continue .progress'), /^Reprendre à 0:0[1-3]$/);
      assert.equal(await textOf(second, '#courses .progress'), 'Séances vues : 2 sur 8');
      assert.match(await textOf(second, '#lectures .progress'), /^Vue à \d\d % \| Vue \| Vue$/);
      await assertAccessible(second);
      await second.setViewport({ width: 1280, height: 900 });

      await follow(second, '#continue a');
      await untilPlayer(
        second,
        (player, time) => player.readyState >= 2 && Math.abs(player.currentTime - time) < 0.2,
        left,
      );
      assert.deepEqual(await textsOf(second, '#course h3'), TITLES);
      assert.equal(await textOf(second, '#course [aria-current]'), TITLES[2]);
      assert.equal(await textOf(second, '.steps strong'), `${TITLES[1]} | ${TITLES[3]}`);
      for (const title of TITLES.slice(3)) {
        await watchToTheEnd(second);
        await follow(second, '[rel=next]');
        assert.equal(await textOf(second, 'h1'), title);
      }
      await watchToTheEnd(second);
      assert.equal(await second.$('[rel=next], #up-next'), null);
      assert.equal((await second.$$('#course .progress.done')).length, TITLES.length);

      await follow(second, '#course h2 a');
      assert.equal(await textOf(second, '#overview .progress'), 'Séances vues : 8 sur 8');
      await assertAccessible(second);
      await follow(second, '.site-title a');
      assert.equal(await second.$eval('#continue', ({ hidden }) => hidden), true);
    });

    it("searches from a lecture's page, and has its notes and the legal notice", async (test) => {
      const site = `${await start(test, join(folder, 'www'))}/campus/cours`;
      const page = await openTab(test);
      await page.goto(`${site}/2026/corrige/index.html#t=2`);
      await untilPlayer(page, (player) => player.readyState >= 2 && player.currentTime === 2);
      await page.type('.site-header input', 'mascaret');
      await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
      await page.waitForSelector('.hit');
      assert.equal(await textOf(page, '#status'), '1 séance trouvée pour « mascaret ».');
      assert.equal(await textOf(page, '.hit h3'), 'Le mascaret');

      await follow(page, '.hit h3 a');
      await untilReady(page);
      await page.$eval('metacast-player', (player) => ((player.currentTime = player.duration - 0.2), player.play()));
      await page.waitForSelector('#up-next a', { visible: true });
      await assertAccessible(page);
      await follow(page, '[href="notes.html"]');
      await assertOwnPage(page);
      await assertAccessible(page);
      await follow(page, '.site-footer a');
      assert.equal(await page.title(), 'Mentions');
    });
  });
}

it('keeps the control bar in a low window, with each type of lecture', async (test) => {
  const slide = '<item><title>One</title><timecode>0:0:0</timecode><image>1.png</image></item>';
  const types = ['webinar', 'chaptered', 'video'];
  const lectures = Object.fromEntries(
    types.map((type) => [type, lectureOf({ type, items: [slide], category: 'Oceans' })]),
  );
  const { origin } = await serve(
    test,
    await siteOf(lectures, { files: { 'talk.mp4': talk, '1.png': files['2025/1.png'] } }),
  );
  const page = await openTab(test);
  for (const type of types) {
    for (const [width, height] of [
      [1366, 650],
      [1920, 900],
      [1024, 600],
      [667, 375],
      [750, 340],
    ]) {
      await page.setViewport({ width, height, hasTouch: height < 400 });
      await page.goto(`${origin}/${type}/index.html`);
      await untilReady(page);
      const bottom = await page.$eval(
        'metacast-player >>> [part=controls]',
        (bar) => bar.getBoundingClientRect().bottom,
      );
      assert.ok(bottom <= height, `${type} at ${width} × ${height}: ${bottom}`);
    }
  }
});

it("asks for the course's pictures only after the lecture's first frame", async (test) => {
  const { origin } = await serve(test, join(folder, 'www'));
  const page = await openTab(test);
  await page.evaluateOnNewDocument(() => addEventListener('canplay', () => (window.ready ??= performance.now()), true));
  await page.goto(`${origin}/campus/cours/2025/z/index.html`);
  await page.waitForFunction(() => [...document.querySelectorAll('#course img')].every((image) => image.naturalWidth));
  const waits = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .flatMap(({ name, startTime }) => (name.includes('/thumbnail.') ? startTime - window.ready : [])),
  );
  assert.equal(waits.filter((wait) => wait >= 0).length, COURSE.length);
});
