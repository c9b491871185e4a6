// The list of a site's search results: when a file fails, after Back, and among a site's own markup and words.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { en } from '../../dist/lib/cli/site/words/en.js';
import { fileIn, listen, requestPath, sendFile } from '../../scripts/lib/http.mjs';
import { openTab } from '../pages/harness.mjs';
import { answerTo, assertAccessible, lectureOf, search, siteOf, textsOf } from './harness.mjs';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="9"/>';
const said = [1, 2, 3, 4, 5].map((n) => [n * 20, `spring tide number ${n} rises`]);
const site = await siteOf(
  Object.fromEntries(
    Array.from({ length: 17 }, (_, n) => [
      `talk${n}`,
      lectureOf({ title: `Talk ${n}`, length: 200, poster: 'poster.svg', said }),
    ]),
  ),
  { files: { 'poster.svg': PICTURE } },
);

/** Serves the site. `host.answer` may take a request, and then gives true. A lecture's page has no player, which is quicker. */
async function open(test, page) {
  const host = { answer: () => false };
  const { origin, close } = await listen((request, response) => {
    const path = requestPath(request);
    if (host.answer(path, response)) return;
    if (/talk\d+\/index.html/.test(path))
      return response.writeHead(200, { 'content-type': 'text/html' }).end('<p id="lecture-page">');
    const file = fileIn(site, path);
    return file ? sendFile(file, request, response) : response.writeHead(404).end();
  });
  test.after(close);
  await page.goto(`${origin}/index.html`);
  return { host, origin };
}

const untilStatus = (page, text) =>
  page.waitForFunction((expected) => document.querySelector('#status').textContent === expected, {}, text);

async function submit(page, query) {
  await page.$eval('input[name=q]', (input, value) => Object.assign(input, { value }).form.requestSubmit(), query);
}

/** Pagefind leaves a rejection of its own unhandled when it cannot start. */
const ignorePagefindRejections = (page) =>
  page.evaluateOnNewDocument(() =>
    addEventListener('unhandledrejection', (event) => {
      if (/pagefind|wasm/i.test(event.reason.stack)) event.preventDefault();
    }),
  );

it('says that the search failed when one of its files does, and searching again works', async (test) => {
  const page = await openTab(test);
  await ignorePagefindRejections(page);
  // So that the test can let the time limit of every open request run out.
  await page.evaluateOnNewDocument(() => {
    const controllers = [];
    AbortSignal.timeout = () => controllers[controllers.push(new AbortController()) - 1].signal;
    window.runOutOfTime = () => controllers.splice(0).forEach((controller) => controller.abort());
  });
  const { host } = await open(test, page);
  const faults = {
    missing: (response) => response.writeHead(404).end(),
    refused: (response) => response.writeHead(500).end(),
    reset: (response) => response.socket.resetAndDestroy(),
    // A cache may keep this one.
    page: (response) =>
      response.writeHead(200, { 'content-type': 'text/html', 'cache-control': 'max-age=600' }).end('<p>Log in'),
    short: (response, path) => response.end(readFileSync(fileIn(site, path)).subarray(0, 40)),
    silent: () => void page.evaluate(() => window.runOutOfTime()),
  };
  const cases = [
    ...Object.keys(faults).map((fault) => ['.pf_index', fault]),
    ...['contents.json', 'pagefind-entry.json', '.pf_meta', '.pagefind', 'phrases/', 'lectures/', 'parts/'].map(
      (file) => [file, 'page'],
    ),
    ['pagefind.js', 'missing'],
    ['pagefind.js', 'silent'],
    ['parts/', 'silent'],
  ];
  const devtools = await page.createCDPSession();
  for (const [file, fault] of cases) {
    await test.test(`${file}: ${fault}`, async () => {
      await devtools.send('Network.clearBrowserCache');
      if (file === 'pagefind.js') await page.goto(page.url().replace(/\?.*/, ''));
      host.answer = (path, response) => path.includes(file) && (faults[fault](response, path), true);
      await submit(page, 'spring tide');
      await untilStatus(page, en.searchFailed);
      host.answer = () => false;
      await submit(page, 'spring tide');
      assert.equal(await answerTo(page, 'spring tide'), '17 lectures found for “spring tide”.');
    });
  }

  await test.test('further lectures', async () => {
    host.answer = (path, response) => path.includes('lectures/') && (faults.refused(response), true);
    await page.click('#more');
    await untilStatus(page, en.moreFailed);
    host.answer = () => false;
    await page.keyboard.press('Enter');
    await page.waitForSelector('.hit:nth-child(5) h3 a:focus');
    assert.equal(new Set(await textsOf(page, '.hit h3')).size, 14);
  });
});

it('Back shows the list as it was', async (test) => {
  const page = await openTab(test);
  await open(test, page);
  const seen = () =>
    page.evaluate(() => ({
      list: document.querySelector('#hits').textContent,
      focus: document.activeElement.href,
      top: Math.round(document.activeElement.getBoundingClientRect().top),
    }));
  await search(page, 'tide');
  await page.click('#more');
  await (await page.waitForSelector('.hit:nth-child(12) button')).click();
  await page.waitForSelector('.hit:nth-child(12) li:nth-child(5)');
  const link = '.hit:nth-child(12) li:nth-child(4) a';
  await page.focus(link);
  const before = await seen();
  assert.ok(await page.evaluate(() => scrollY > innerHeight));

  async function assertBackAsItWas() {
    await page.goBack();
    await page.waitForSelector(`${link}:focus`);
    assert.deepEqual(await seen(), before);
  }
  async function leave() {
    // Puppeteer would take the saving of the list's state for the navigation.
    await page.keyboard.press('Enter');
    await page.waitForSelector('#lecture-page');
  }

  await test.test('from a lecture', async () => {
    await leave();
    await assertBackAsItWas();
  });

  await test.test('when the browser has not kept the page', async () => {
    // A page leaves the back/forward cache when a message comes for it.
    await page.evaluate(() => (window.channel = new BroadcastChannel('evict')).addEventListener('message', () => {}));
    await leave();
    await page.evaluate(() => new BroadcastChannel('evict').postMessage(''));
    await assertBackAsItWas();
    assert.equal(await page.evaluate(() => 'channel' in window), false);
  });

  await test.test('from another search', async () => {
    await submit(page, 'talk 3');
    await answerTo(page, 'talk 3');
    await assertBackAsItWas();
  });
});

it('a hit has its card’s picture, and the list is accessible', async (test) => {
  const page = await openTab(test);
  await open(test, page);
  assert.deepEqual(await search(page, 'talk 13 rises'), ['Talk 13']);
  const pictures = await page.$$eval('.hit .picture, #lectures [data-path=talk13] .picture', (all) =>
    all.map(({ innerHTML }) => innerHTML),
  );
  assert.match(pictures[0], /<img/);
  assert.equal(pictures[0], pictures[1]);
  await assertAccessible(page);
});

it('speaks in the page’s words, and minds no other form', async (test) => {
  const words = { ...en, found: { other: '{0} × found for “{1}”' }, everyMoment: 'Tous', more: 'Encore' };
  const html = readFileSync(join(site, 'index.html'), 'utf8')
    .replace(/(id="metacast-words">).*?(<\/script>)/, `$1${JSON.stringify({ language: 'fr', words })}$2`)
    .replace(/<body.*?>/, '$&<form><input name="user"></form><ul><li class="card" data-path="talk1"></ul>');
  writeFileSync(join(site, 'own.html'), html);
  const page = await openTab(test);
  const { origin } = await open(test, page);
  await page.goto(`${origin}/own.html?q=tide`);
  assert.equal(await answerTo(page, 'tide'), '17 × found for “tide”');
  assert.deepEqual(await textsOf(page, '.hit:first-child button, #more'), ['Tous', 'Encore']);
  assert.deepEqual(await page.$$eval('input[name=user], input[name=q]', (all) => all.map(({ value }) => value)), [
    '',
    'tide',
  ]);
});
