// What a search of a published site downloads, and whether it finds a phrase that was spoken. The catalogue is opened
// with a cold cache, and every byte of every body from then until the first results stand is counted. The server
// compresses nothing. The site has 1,000 made-up lectures, or as many as LECTURES says, or one for each text file in
// the folder that TRANSCRIPTS names. A made-up one has 14,000 words, with a natural spread of frequencies. Twenty queries
// are words, and the rest are 60 spoken phrases of two to five words, each plain and quoted. A picture is counted for
// each hit, in view or not.
import { readdirSync, statSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../../lib/chromium.mjs';
import { fileIn, listen, requestPath, sendFile } from '../../lib/http.mjs';
import { kB, median, sum } from '../figures.mjs';
import { madeUpListing, randomFrom } from '../made-up-archive.mjs';
import { listingsIn } from '../transcript-archive.mjs';

const { LECTURES = 1000, TRANSCRIPTS } = process.env;
const BUDGET = 300_000;
/** A card's picture. These lectures have none, so it is added for each hit, whether in view or not. */
const PICTURE = 10_000;
const PHRASES = 60;

const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const speechOf = ({ passages }) => passages.flatMap(([, kind, text]) => (kind === 'speech' ? text : [])).join(' ');

/** The commonest words, the widest beginnings, rare words, titles, and whole lines as they were said. */
function queriesFor(listings) {
  const counts = new Map();
  for (const listing of listings.slice(0, 200)) {
    for (const word of wordsOf(speechOf(listing))) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const words = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  const some = [0.1, 0.5, 0.9].map((share) => listings[Math.floor(share * listings.length)]);
  return [
    ...['the', 'a', 'of the and', 'con', 'inter'],
    ...[200, 2000, 20_000].flatMap((rank) => [1, 2, 3].map((length) => words.slice(rank, rank + length).join(' '))),
    ...some.flatMap(({ title, passages }) => [title, passages.at(-700)[2]]),
  ].filter(Boolean);
}

/** Two to five words from anywhere in the speech, however common they are and wherever a cue ends. */
function spokenPhrases(listings) {
  const random = randomFrom(1_234_567);
  return Array.from({ length: PHRASES }, (_, index) => {
    const words = wordsOf(speechOf(listings[Math.floor(random() * listings.length)]));
    const length = 2 + (index % 4);
    const start = Math.floor(random() * (words.length - length));
    return words.slice(start, start + length).join(' ');
  });
}

/** Lends `work` a function that makes a first search, and gives its bytes and each hit's first moment. */
async function withSite(folder, note, work) {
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
    await page.goto(`${server.origin}/index.html`);
    return await work(async (query) => {
      await page.goto(`${server.origin}/index.html`);
      sizes = [];
      await page.$eval(
        'input[name=q]',
        (input, text) => Object.assign(input, { value: text }).form.requestSubmit(),
        query,
      );
      const status = await page.waitForFunction(
        () => /.* (found|failed).*/.exec(document.querySelector('#status').textContent)?.[0],
      );
      const outcome = await status.jsonValue();
      if (outcome.includes('The search failed')) throw new Error(outcome);
      const moments = await page.$$eval('.hit', (hits) =>
        hits.map((hit) => hit.querySelector(':scope ol a')?.textContent ?? ''),
      );
      note(`${kB(sum(sizes))} in ${sizes.length} files, ${moments.length} hits: ${outcome}`);
      return { query, bytes: sum(sizes), moments };
    });
  } finally {
    await browser.close();
    await server.close();
  }
}

async function inTurn(queries, search) {
  const answers = [];
  for (const query of queries) answers.push(await search(query));
  return answers;
}

function bytesRow(measure, totals) {
  const most = Math.max(...totals);
  const over = totals.filter((total) => total >= BUDGET).length;
  const ours = `${kB(most)} (median ${kB(median(totals))}${over ? `; ${over} over the target` : ''})`;
  return { measure, target: `< ${BUDGET / 1000} kB`, ours, met: !over };
}

function phrasesRow(measure, answers) {
  const shows = (moment, query) => wordsOf(moment).join(' ').includes(wordsOf(query).join(' '));
  const first = answers.filter(({ query, moments }) => shows(moments[0] ?? '', query)).length;
  const among = answers.filter(({ query, moments }) => moments.some((moment) => shows(moment, query))).length;
  return { measure, target: `${PHRASES}`, ours: `${first} (among the first hits ${among})`, met: first === PHRASES };
}

function sizeOf(folder) {
  const files = readdirSync(folder, { recursive: true })
    .map((name) => statSync(join(folder, name)))
    .filter((entry) => entry.isFile());
  return `${(sum(files.map(({ size }) => size)) / 1e6).toFixed(0)} MB in ${files.length.toLocaleString('en')} files`;
}

export async function measure(_lab, { note }) {
  const { writeCatalogue } = await import('../../../dist/lib/cli/site/write-catalogue.js');
  const listings = TRANSCRIPTS
    ? listingsIn(TRANSCRIPTS)
    : Array.from({ length: Number(LECTURES) }, (_, number) => madeUpListing(number));
  const folder = await mkdtemp(join(tmpdir(), 'metacast-search-'));
  try {
    const started = performance.now();
    const { indexed } = await writeCatalogue(listings, folder, { warn: ({ message }) => note(message) });
    if (!indexed) throw new Error('No search index was written.');
    const seconds = (performance.now() - started) / 1000;
    const phrases = spokenPhrases(listings);
    const [others, plain, quoted] = await withSite(folder, note, async (search) => [
      await inTurn(queriesFor(listings), search),
      await inTurn(phrases, search),
      await inTurn(
        phrases.map((phrase) => `"${phrase}"`),
        search,
      ),
    ]);
    const all = [...others, ...plain, ...quoted];
    const size = `${listings.length.toLocaleString('en')} ${TRANSCRIPTS ? 'real transcripts' : 'lectures of 90 minutes'}`;
    return [
      bytesRow(
        `A first search of ${size} downloads, at most of ${all.length} queries`,
        all.map(({ bytes }) => bytes),
      ),
      bytesRow(
        `The same with a picture of ${PICTURE / 1000} kB for each hit`,
        all.map(({ bytes, moments }) => bytes + PICTURE * moments.length),
      ),
      phrasesRow(`Of ${PHRASES} spoken phrases, those that the first moment of the first hit has`, plain),
      phrasesRow('The same in quotation marks', quoted),
      {
        measure: `Writing the catalogue and search index of ${size}`,
        ours: `${seconds.toFixed(0)} s (${sizeOf(join(folder, 'metacast-search'))})`,
      },
    ];
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
