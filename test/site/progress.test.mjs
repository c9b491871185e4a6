// What the catalogue makes of the records that `resume` has kept.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { serve, video } from '../cli/harness.mjs';
import { openTab, untilPlayer } from '../pages/harness.mjs';
import { lectureOf, siteOf, textsOf } from './harness.mjs';

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];
const siteWith = (length, files) =>
  siteOf(Object.fromEntries(NAMES.map((name) => [name, lectureOf({ name, title: name, length })])), { files });

it('offers first the lecture that was played last', async (test) => {
  const { origin } = await serve(test, await siteWith(12, { 'talk.mp4': await video('mp4') }));
  const page = await openTab(test);
  for (const name of ['c', 'a', 'e']) {
    await page.goto(`${origin}/${name}/index.html`);
    await untilPlayer(page, (player) => player.readyState > 1);
    await page.$eval('metacast-player', (player) => (player.currentTime = 5));
    await untilPlayer(page, (player) => !player.seeking);
  }
  await page.goto(`${origin}/index.html`);
  assert.deepEqual(await textsOf(page, '#continue h3'), ['e', 'a', 'c']);
  assert.deepEqual(await textsOf(page, '#lectures .progress'), [], 'a seek is not watching');
});

it('reads a record of the first release, and passes over those that are damaged, later or of another edit', async (test) => {
  const { origin } = await serve(test, await siteWith(60));
  const page = await openTab(test);
  const watched = (duration, ranges, version = 1) =>
    JSON.stringify({ version, position: 0, watched: { duration, ranges } });
  const records = {
    a: readFileSync(new URL('../stored/resume-0.1.0.txt', import.meta.url), 'utf8'),
    b: watched(60, [[0, 30]]),
    c: watched(70, [[0, 70]]),
    d: watched(60, [[0, 'x']]),
    e: watched(60, [[0, 60]], 2),
    f: '{"version":',
  };
  await page.evaluateOnNewDocument((records) => {
    for (const [name, text] of Object.entries(records)) {
      localStorage[`metacast-player:${location.origin}/${name}/${name}.xml`] = text;
    }
  }, records);
  await page.goto(`${origin}/index.html`);
  assert.deepEqual(await textsOf(page, '#continue .card'), ['a Continue at 0:12 1:00']);
  assert.deepEqual(await textsOf(page, '#lectures .progress'), ['50% watched']);
});
