// Seeded viewings on the model; test/model/witness.js has the promises that they hold. SEED=123 replays one of them.
import assert from 'node:assert/strict';
import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { root } from '../../scripts/lib/run.mjs';
import { loadPlayback } from '../model/lecture.js';
import { planViewing } from '../model/plan.js';
import { simulate } from '../model/viewing.js';
import { isFullRun } from '../support/tier.mjs';

const seedsUpTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
/** Viewings that have each shown a rare race. They hold it only while plan.js and the model draw the same numbers. */
const RARE_RACES = [1251, 1293, 2311, 3909, 4017, 4732, 5543, 10_723, 14_075, 16_979, 19_132];
const SEEDS = process.env.SEED ? [Number(process.env.SEED)] : [...seedsUpTo(isFullRun ? 20_000 : 1000), ...RARE_RACES];

it(`playback keeps its promises in ${SEEDS.length} viewings`, async () => {
  for (const seed of SEEDS) await simulate(seed);
});

const RARE_ROUGH_RACES = [574, 764, 1135, 3265];
const ROUGH_SEEDS = process.env.SEED ? SEEDS : [...seedsUpTo(isFullRun ? 5000 : 400), ...RARE_ROUGH_RACES];

it(`and in ${ROUGH_SEEDS.length} viewings of a long lecture over a network that fails`, async () => {
  for (const seed of ROUGH_SEEDS) await simulate(seed, { isRough: true });
});

describe('a player that believes Safari’s frame times', () => {
  /** Each takes one part of the protection out of the compiled code. */
  const MUTATIONS = [
    ['engines/engine.js', /(?<=const SAFARI = \{[^}]*hasFrameTimestamps: )false/, 'true'],
    ['cuts/frame-times.js', /(?<=const agreesWithClock = ).*/, '() => true;'],
    ['cuts/landing.js', /note\(\{ reportedFrame \}\)/, '($&, video.seeking || onSeeked())'],
  ];
  let folder;

  before(async () => {
    // Inside the project, where its imports are found.
    await mkdir(join(root, '.cache'), { recursive: true });
    folder = await mkdtemp(join(root, '.cache/mutant-'));
    await writeFile(join(folder, 'package.json'), '{ "type": "module" }');
    for (const layer of ['common', 'format', 'playback']) {
      await cp(join(root, 'dist/lib', layer), join(folder, layer), { recursive: true });
    }
    for (const [name, pattern, replacement] of MUTATIONS) {
      const file = join(folder, 'playback', name);
      const code = await readFile(file, 'utf8');
      assert.match(code, pattern);
      await writeFile(file, code.replace(pattern, replacement));
    }
  });
  after(() => rm(folder, { recursive: true }));

  it('is found to freeze', async () => {
    const mutant = await loadPlayback(folder);
    const freeze = /^Seed \d+, Safari, .*: (A seek does not end|Playback stands still)/;
    let failure = '';
    for (const seed of seedsUpTo(1000).filter((each) => planViewing(each).engine === 'Safari')) {
      await simulate(seed, { playback: mutant }).catch(({ message }) => (failure = message));
      if (freeze.test(failure)) break;
    }
    assert.match(failure, freeze);
  });
});
