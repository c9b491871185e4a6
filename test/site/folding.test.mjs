// One table of cases for every search: the player's, the editor's, and a site's with and without its index.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { Transcript } from '../../dist/lib/editor/transcript.js';
import { FoldedText } from '../../dist/lib/format/folded-text.js';
import { readQuery } from '../../dist/lib/format/query.js';
import { termsOf } from '../../dist/lib/format/site-search.js';
import { passagesIn } from '../../dist/lib/ui/panel/search/query.js';
import { serve } from '../cli/harness.mjs';
import { runs } from '../format/runs.mjs';
import { openTab } from '../pages/harness.mjs';
import { lectureOf, search, siteOf } from './harness.mjs';

/** Each query finds these texts, and no other text of the table. */
const CASES = {
  lodz: ['Łódź'],
  ŁÓDŹ: ['Łódź'],
  strasse: ['Straße', 'STRASSE'],
  straße: ['Straße', 'STRASSE'],
  oeuvre: ['Œuvre'],
  gezeitenkraft: ['Ge\u00adzei\u00adten\u00adkraft'],
  ete: ['e\u0301te\u0301', 'Été'],
  isik: ['IŞIK', 'ışık'],
  λογος: ['ΛΌΓΟΣ'],
  fjord: ['Ｆｊｏｒｄ'],
  елка: ['Ёлка'],
  мой: ['мой', 'мои\u0306'],
  мои: ['мои'],
  العاصفه: ['العَاصِـفة'],
  שלום: ['שָׁלוֹם'],
  काम: ['काम'],
  कम: ['कम'],
  कीमत: ['कीमत'],
  किताब: ['किताब'],
  कातिब: ['कातिब'],
  जहाज: ['जहाज़'],
  パン: ['パン', 'ﾊﾟﾝ', 'ハ\u309aン'],
  ハンド: ['ハンドル'],
  ข้าว: ['ข้าว'],
  ข่าว: ['ข่าว'],
  大潮: ['大 潮', '大潮'],
  밀물: ['밀물이', '밀물'.normalize('NFD')],
  'C++': ['C++', 'c++11'],
  'C#': ['C#', 'C♯'],
  energy: ['Energy'],
  vitamin: ['vitamin C'],
  'notepad++': ['Notepad++'],
  notepad: ['Notepad++', 'Notepad'],
  18: ['18+'],
};
const TEXTS = [...new Set(Object.values(CASES).flat())];

async function assertFindsTheTable(find) {
  const found = {};
  for (const query of Object.keys(CASES)) found[query] = (await find(query)).toSorted();
  assert.deepEqual(found, Object.fromEntries(Object.entries(CASES).map(([query, texts]) => [query, texts.toSorted()])));
}

it('the player finds what the table says', () =>
  assertFindsTheTable((query) => TEXTS.filter((text) => passagesIn(new FoldedText(text), readQuery(query)).length)));

it('the editor finds what the table says', () => {
  const transcriptWith = (text) =>
    new Transcript({
      media: { tracks: [{ cues: [{ start: 0, end: 1, text }] }] },
      preview: { position: 0, seek() {} },
      chosen: {},
    });
  return assertFindsTheTable((query) => TEXTS.filter((text) => transcriptWith(text).find(query, 1)));
});

it('a site takes the same terms from ASCII as from any other text', () => {
  const ascii = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...'aC1+#. _') }));
  const property = fc.property(ascii, (text) => assert.deepEqual(termsOf(text), termsOf(`${text} é`).slice(0, -1)));
  fc.assert(property, runs(2000));
});

it('a site finds a word that is spoken once, among many titles that differ from it by a mark', async (test) => {
  const others = Array.from({ length: 12 }, (_, n) => [`other${n}`, lectureOf({ title: 'कम ハンドル' })]);
  const talk = lectureOf({ title: 'Work', said: [[1, 'काम パン']] });
  const { origin } = await serve(test, await siteOf({ ...Object.fromEntries(others), talk }));
  const page = await openTab(test);
  await page.goto(`${origin}/index.html`);
  for (const query of ['काम', 'パン']) assert.deepEqual(await search(page, query), ['Work']);
});

it('a site finds what the table says', async (test) => {
  const folder = await siteOf(Object.fromEntries(TEXTS.map((title, n) => [`talk${n}`, lectureOf({ title })])));
  const page = await openTab(test);
  const { origin } = await serve(test, folder);

  await test.test('with its index', async () => {
    await page.goto(`${origin}/index.html`);
    await assertFindsTheTable(async (query) => {
      const titles = await search(page, query);
      const status = await page.$eval('#status', ({ textContent }) => textContent);
      assert.match(status, new RegExp(`^${titles.length || 'No'} lectures? found for “.*”\\.$`));
      return titles;
    });
  });

  await test.test('without it', async () => {
    await page.goto(`${pathToFileURL(folder)}/index.html`);
    await assertFindsTheTable((query) => search(page, query));
  });
});
