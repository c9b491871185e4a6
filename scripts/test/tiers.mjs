// What each tier runs. Each is given all the test files, and yields the counts of its runs.
import { join } from 'node:path';
import { ensureOtherFfmpegs } from '../lib/install.mjs';
import { runBrowserTests, runNodeTests } from './runners.mjs';

/**
 * These read each frame or sample as it plays, and so have the processor to themselves. Beside other tests the page can
 * be held up for longer than the cover's lead, and no player can then keep a cut frame off the screen.
 */
const EXACT = /test\/(exact|smoke)\//;
/** How many browsers share the other files. Only a browser's front tab plays, so tabs would not do. */
const BROWSERS_AT_ONCE = 2;
const SMOKE_SET = ['test/smoke/lecture.test.js'];
const ONE_EXPORT = ['test/cli/export-frames.test.mjs'];

const inBrowser = (files) => files.filter((file) => file.endsWith('.test.js'));
const inNode = (files) => files.filter((file) => file.endsWith('.test.mjs'));

export async function* usual(files, env) {
  const exact = inBrowser(files).filter((file) => EXACT.test(file));
  const others = inBrowser(files).filter((file) => !EXACT.test(file));
  const share = (turn) => others.filter((_, index) => index % BROWSERS_AT_ONCE === turn);
  yield runBrowserTests(exact, { env });
  yield* await Promise.all([
    ...Array.from({ length: BROWSERS_AT_ONCE }, (_, turn) => runBrowserTests(share(turn), { env, holdOutput: true })),
    runNodeTests(inNode(files)),
  ]);
}

async function* onOtherFfmpegs(files) {
  for (const prefix of ensureOtherFfmpegs()) yield runNodeTests(files, { env: { EXPORT_FFMPEG: join(prefix, 'bin') } });
}

export async function* ci(files) {
  yield* usual(files);
  yield runBrowserTests(SMOKE_SET, { env: { BROWSERS: 'firefox' } });
  yield runNodeTests(['scripts/check-package/main.mjs']);
  yield* onOtherFfmpegs(ONE_EXPORT);
}

export async function* all(files) {
  yield* usual(files);
  yield* usual(inBrowser(files), { BROWSERS: 'firefox' });
  yield runBrowserTests(SMOKE_SET, { env: { BROWSERS: 'webkit' } });
  yield* onOtherFfmpegs(inNode(files).filter((file) => /\/cli\/.*export/.test(file)));
}
