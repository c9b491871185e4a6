// `npm test`: installs what is missing, builds, and runs one tier of tiers.mjs, by default the usual one.
// `npm test -- FILE…` runs only those files. BROWSERS=firefox picks another engine for them.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fullLecture } from '../../test/support/full-lecture.mjs';
import { levelsFolder } from '../../test/support/levels.mjs';
import { mediaFolder } from '../../test/support/media.mjs';
import { findChromium } from '../lib/chromium.mjs';
import { ensureDependencies, ensureFfmpeg, ensureNginx, ensurePoppler } from '../lib/install.mjs';
import { root, startNpm } from '../lib/run.mjs';
import * as tiers from './tiers.mjs';

/** The videos that browser tests ask the server for, so that no test's time limit has to cover their making. */
async function makeMedia() {
  await Promise.all([mediaFolder(), levelsFolder(), fullLecture()]);
  await Promise.all([fullLecture({ indexLast: true }), fullLecture({ stream: true })]);
}

const everyFile = () =>
  readdirSync(join(root, 'test'), { recursive: true })
    .map((name) => `test/${name.replaceAll('\\', '/')}`)
    .sort();

async function* test() {
  const options = { tier: { type: 'string', default: 'usual' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const tier = tiers[values.tier];
  if (!tier) throw new Error(`There is no tier "${values.tier}"; choose from ${Object.keys(tiers).join(', ')}.`);
  const files = (positionals.length ? positionals : everyFile()).filter((file) => /\.test\.m?js$/.test(file));
  if (!files.length) throw new Error('No *.test.js or *.test.mjs file was given.');

  ensureDependencies();
  ensureFfmpeg();
  if (files.some((file) => file.endsWith('.mjs'))) ensurePoppler();
  if (files.some((file) => file.startsWith('test/site/'))) ensureNginx();
  process.env.CHROME_PATH = await findChromium();
  process.env.TEST_TIER ??= values.tier;
  await Promise.all([startNpm(['run', 'build']), files.some((file) => file.endsWith('.js')) && makeMedia()]);
  yield* tier(files);
}

const results = [];
try {
  for await (const counts of test()) results.push(counts);
} catch (error) {
  console.error(error.message);
  results.push({ failed: 1 });
}
// The runners' own reports are far up by now.
for (const failure of results.flatMap(({ failures = [] }) => failures)) console.log(`Failed in ${failure}`);
const total = (key) => results.reduce((sum, counts) => sum + (counts[key] ?? 0), 0);
const skipped = total('skipped') ? `, ${total('skipped')} skipped` : '';
console.log(`\n${total('passed')} passed, ${total('failed')} failed${skipped}`);
process.exitCode = total('failed') ? 1 : 0;
