// What a query of a site's search means: phrases, quotation marks, word endings, names and years.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { PhraseIndexWriter } from '../../dist/lib/cli/site/search/phrase-index-writer.js';
import { searchRecord } from '../../dist/lib/cli/site/search/search-record.js';
import { encodeShard, entryOf, extendHash, hashOfTerm, placesIn, shardOf } from '../../dist/lib/format/phrase-index.js';
import { termsOf } from '../../dist/lib/format/site-search.js';
import { hasPhrase } from '../../dist/lib/site/search/running-text.js';
import { serve } from '../cli/harness.mjs';
import { runs } from '../format/runs.mjs';
import { openTab } from '../pages/harness.mjs';
import { prose } from '../support/prose.js';
import { answerTo, lectureOf, search, siteOf, textsOf } from './harness.mjs';

const saying = (title, ...lines) => lectureOf({ title, length: 60, said: lines.map((line, at) => [at * 2 + 1, line]) });

const long = prose('en')
  .lines(400)
  .map((line, index) => [index * 3, index % 9 ? line : `${line} next of the week`]);
long[300][1] = 'I will see you all next';
long[301][1] = 'week, under a full moon';

const site = await siteOf({
  // These have the words of each phrase in their titles, and never the phrase.
  ...Object.fromEntries(
    [1, 2, 3, 4, 5, 6, 7, 8].map((n) => [
      `decoy${n}`,
      saying(`Week ${n}: what is next`, 'to be sure, or not', 'not to say be or', 'or not to mention carbon'),
    ]),
  ),
  long: lectureOf({ title: 'Long', length: 1300, said: long }),
  hamlet: saying('Hamlet', 'well', 'to be', 'or', 'not to be'),
  // Each run of three words of that line, and not the line.
  echo: saying('Echo', 'to be or. So, be or not. So, or not to. So, not to be'),
  rivers: saying('Rivers', 'a harvest', 'the harvestmen were running'),
  coasts: saying('Coasts', 'harvesting on the runway'),
  storms: lectureOf({ title: 'Storms', speaker: '山田 太郎', creation: '2019-03-04', said: [[1, 'two harvests']] }),
  clouds: lectureOf({ title: 'Clouds', speaker: '佐藤花子', creation: '2021-03-04', said: [[1, '山田さんと太郎']] }),
  history: lectureOf({ title: 'History', creation: '2020-01-01', said: [[1, 'back in 2019']] }),
});

it('a query', async (test) => {
  const page = await openTab(test);
  const { origin, requests } = await serve(test, site);
  await page.goto(`${origin}/index.html`);
  const firstMoment = () => page.$eval('.hit ol a', (link) => [link.hash, link.querySelector('mark').textContent]);
  const sorted = async (query) => (await search(page, query)).toSorted();

  await test.test('in quotation marks finds only the phrase, and needs no Pagefind', async () => {
    for (const query of ['"next week"', '“Next week”', '« next week »', '„next week“', '"next week']) {
      assert.deepEqual(await search(page, query), ['Long'], query);
      assert.equal(await answerTo(page, query), `1 lecture found for “${query}”.`);
      assert.deepEqual(await textsOf(page, '.hit mark'), ['next week']);
    }
    assert.deepEqual(await search(page, '"to be or not to be"'), ['Hamlet']);
    assert.deepEqual(await search(page, '"harvests"'), ['Storms']);
    assert.deepEqual(await search(page, '"week moon"'), []);
    assert.doesNotMatch(requests.join(), /pagefind/);
  });

  await test.test('with a phrase and a word needs both', async () => {
    assert.deepEqual(await search(page, '"next week" moons'), ['Long']);
    assert.deepEqual(await textsOf(page, '.hit li:first-child mark'), ['next week', 'moon']);
    assert.deepEqual(await search(page, '"next week" carbon'), []);
  });

  await test.test('puts the lecture and the moment with its phrase first, across cues too', async () => {
    assert.equal((await search(page, 'next week'))[0], 'Long');
    assert.deepEqual(await firstMoment(), ['#t=900', 'next week']);
    assert.equal(await answerTo(page, 'next week'), '9 lectures found for “next week”.');
    assert.equal((await search(page, 'to be or not to be'))[0], 'Hamlet');
    assert.deepEqual(await firstMoment(), ['#t=3', 'to be or not to be']);
  });

  await test.test('finds other endings and longer words, and no word that only begins alike', async () => {
    assert.deepEqual(await sorted('harvests'), ['Coasts', 'Rivers', 'Storms']);
    assert.deepEqual((await textsOf(page, '.hit mark')).toSorted(), ['harvest', 'harvesting', 'harvests']);
    assert.deepEqual(await sorted('harvestm'), ['Rivers']);
    assert.deepEqual(await sorted('running'), ['Rivers']);
    for (const query of ['carbonara', 'carbonara week', 'harvestfly', 'hamletx']) {
      assert.deepEqual(await search(page, query), [], query);
      assert.equal(await answerTo(page, query), `No lectures found for “${query}”.`);
    }
  });

  await test.test('finds the lectures of a year before those that mention it', async () => {
    assert.deepEqual(await search(page, '2019'), ['Storms', 'History']);
    assert.deepEqual(await search(page, 'clouds 2021'), ['Clouds']);
  });

  await test.test('finds a name with or without its space', async () => {
    assert.deepEqual(await search(page, '山田太郎'), ['Storms']);
    assert.deepEqual(await search(page, '山田\u3000太郎'), ['Storms', 'Clouds']);
    assert.deepEqual(await search(page, '佐藤 花子'), ['Clouds']);
  });

  await test.test('means the same without the index', async () => {
    await page.goto(pathToFileURL(join(site, 'index.html')).href);
    const cases = { 山田太郎: ['Storms'], '佐藤 花子': ['Clouds'], 2019: ['Storms'], '"next week"': [] };
    for (const [query, titles] of Object.entries({ ...cases, '"week 3"': ['Week 3: what is next'] })) {
      assert.deepEqual(await search(page, query), titles, query);
    }
  });
});

it('each phrase of a transcript is whole in a part, and the phrase index names that part', () => {
  const lines = prose('en').lines(250);
  const { parts } = searchRecord({ passages: lines.map((line, at) => [at, 'speech', line]) }, 0);
  assert.ok(parts.length > 1);
  const writer = new PhraseIndexWriter();
  writer.addLecture(parts.map((part) => part.runs));
  const shards = new Map(writer.shards());
  const texts = parts.map(({ json }) => JSON.parse(json).passages);
  for (let at = 1; at < lines.length; at++) {
    const [before, after] = [at - 1, at].map((line) => termsOf(lines[line]).map(({ term }) => term));
    const hash = [before.at(-1), ...after.slice(0, 2)].map(hashOfTerm).reduce(extendHash, 0);
    const places = placesIn(shards.get(shardOf(hash, writer.layout)), hash, writer.layout);
    const hasBoth = ({ part }) => hasPhrase(texts[part], [...before, ...after]);
    assert.ok(places.some(hasBoth), `line ${at}`);
  }
});

it('a shard gives back the places of a hash, in the largest of sites too', () => {
  const layout = { shards: 1, lectures: 100_000, parts: 1000 };
  const place = fc.record({ lecture: fc.nat(99_999), part: fc.nat(999), prominence: fc.nat(3) });
  const property = fc.property(
    fc.uniqueArray(fc.tuple(fc.nat(0xffff), place), { selector: ([hash]) => hash }),
    (pairs) => {
      const shard = encodeShard(pairs.map(([hash, each]) => entryOf(hash, each, layout)));
      for (const [hash, each] of pairs) assert.deepEqual(placesIn(shard, hash, layout), [{ ...each }]);
    },
  );
  fc.assert(property, runs(200));
});
