// What a search of a published site downloads. The catalogue of 1,000 made-up lectures is opened with a cold cache, and
// every byte of every body from then until the first results stand is counted. The server compresses nothing.
import { statSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../../lib/chromium.mjs';
import { fileIn, listen, requestPath, sendFile } from '../../lib/http.mjs';
import { kB, median, sum } from '../figures.mjs';
import { madeUpListing, WORDS } from '../made-up-archive.mjs';

const LECTURES = 1000;
const BUDGET = 300_000;

/** The commonest words, the widest beginnings, rare words, titles, and whole lines as they were said. */
function queriesFor(listings) {
  const some = [0.1, 0.5, 0.9].map((share) => listings[Math.floor(share * listings.length)]);
  return [
    ...['the', 'a', 'of the and', 'con', 'inter'],
    ...[200, 2000, 20_000].flatMap((rank) => [WORDS[rank], WORDS.slice(rank, rank + 2).join(' ')]),
    ...some.flatMap(({ title, passages }) => [title, passages.at(-700)[2]]),
  ];
}

async function measureQueries(folder, queries, note) {
  let sizes = [];
  const server = await listen((request, response) => {
    const file = fileIn(folder, requestPath(request));
    if (!file) return response.writeHead(404).end();
    sizes.push(statSync(file).size);
    sendFile(file, request, response, { headers: { 'cache-control': 'no-store' } });
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const totals = [];
    for (const query of queries) {
      await page.goto(`${server.origin}/index.html`);
      sizes = [];
      await page.$eval('input', (input, text) => Object.assign(input, { value: text }).form.requestSubmit(), query);
      const status = await page.waitForFunction(
        () => /.* found .*/.exec(document.querySelector('#status').textContent)?.[0],
      );
      const outcome = await status.jsonValue();
      if (outcome.includes('could not')) throw new Error(outcome);
      note(`${kB(sum(sizes))} in ${sizes.length} files: ${outcome}`);
      totals.push(sum(sizes));
    }
    return totals;
  } finally {
    await browser.close();
    await server.close();
  }
}

export async function measure(_lab, { note }) {
  const { writeCatalogue } = await import('../../../dist/lib/cli/site/write-catalogue.js');
  const listings = Array.from({ length: LECTURES }, (_, number) => madeUpListing(number));
  const folder = await mkdtemp(join(tmpdir(), 'metacast-search-'));
  try {
    const started = performance.now();
    const { indexed } = await writeCatalogue(listings, folder, { warn: ({ message }) => note(message) });
    if (!indexed) throw new Error('No search index was written.');
    const seconds = (performance.now() - started) / 1000;
    const totals = await measureQueries(folder, queriesFor(listings), note);
    const size = `${LECTURES.toLocaleString('en')} lectures of 90 minutes`;
    const most = Math.max(...totals);
    return [
      {
        measure: `A first search of ${size} downloads, at most of ${totals.length} queries`,
        target: `< ${BUDGET / 1000} kB`,
        ours: `${kB(most)} (median ${kB(median(totals))})`,
        met: most < BUDGET,
      },
      { measure: `Writing the catalogue and search index of ${size}`, ours: `${seconds.toFixed(0)} s` },
    ];
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
