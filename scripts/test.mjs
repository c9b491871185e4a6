// `npm test`: installs what is missing, builds, and runs the browser tests and the Node tests.
// `npm test -- FILE…` runs only those files. BROWSERS=chromium,firefox,webkit picks the engines.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fullLecture } from '../test/support/full-lecture.mjs';
import { levelsFolder } from '../test/support/levels.mjs';
import { mediaFolder } from '../test/support/media.mjs';
import { findChromium } from './lib/chromium.mjs';
import { ensureDependencies, ensureFfmpeg, ensurePoppler } from './lib/install.mjs';
import { root, startNpm } from './lib/run.mjs';

/** Runs Node with `args(file)`, and returns the counts that its reporter leaves in that file. */
async function runSuite(args) {
  const folder = mkdtempSync(join(tmpdir(), 'metacast-counts-'));
  const file = join(folder, 'counts.json');
  const env = { ...process.env, TEST_COUNTS_FILE: file };
  const [status] = await once(spawn(process.execPath, args(file), { cwd: root, stdio: 'inherit', env }), 'close');
  const counts = JSON.parse((existsSync(file) && readFileSync(file, 'utf8')) || '{}');
  rmSync(folder, { recursive: true });
  // A runner that crashed has failed, whatever it had counted.
  return { ...counts, failed: counts.failed || (status === 0 ? 0 : 1) };
}

const runBrowserTests = (files) =>
  runSuite(() => [
    'node_modules/@web/test-runner/dist/bin.js',
    ...files,
    ...(process.stdout.isTTY ? [] : ['--static-logging']),
  ]);

const runNodeTests = (files) =>
  runSuite((countsFile) => [
    '--test',
    // Node leaves one core unused, which of two is half the machine.
    `--test-concurrency=${availableParallelism()}`,
    '--test-reporter=spec',
    '--test-reporter-destination=stdout',
    '--test-reporter=./test/support/counts.mjs',
    `--test-reporter-destination=${countsFile}`,
    ...files,
  ]);

/** The videos that browser tests ask the server for, so that no test's time limit has to cover their making. */
const makeMedia = () =>
  Promise.all([mediaFolder(), levelsFolder(), fullLecture().then(() => fullLecture({ indexLast: true }))]);

async function test(chosen) {
  const all = readdirSync(join(root, 'test'), { recursive: true }).map((name) => `test/${name.replaceAll('\\', '/')}`);
  const files = chosen.length ? chosen : all.sort();
  const browserFiles = files.filter((file) => file.endsWith('.test.js'));
  const nodeFiles = files.filter((file) => file.endsWith('.test.mjs'));
  if (!browserFiles.length && !nodeFiles.length) throw new Error('No *.test.js or *.test.mjs file was given.');

  ensureDependencies();
  ensureFfmpeg();
  if (nodeFiles.length) ensurePoppler();
  process.env.CHROME_PATH = await findChromium();
  const usesBrowser = browserFiles.length > 0;
  await Promise.all([startNpm(['run', 'build']), usesBrowser && makeMedia()]);

  // In turn, since frame-exact tests need the processor. A low priority would not keep the Node tests out of their way:
  // Linux shares the processor out among sessions first, and each browser is started in a session of its own.
  const inBrowser = usesBrowser ? await runBrowserTests(browserFiles) : {};
  const inNode = nodeFiles.length ? await runNodeTests(nodeFiles) : {};
  return [inBrowser, inNode];
}

const results = await test(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  return [{ failed: 1 }];
});
// The browsers' own report is far up by now.
for (const failure of results.flatMap(({ failures = [] }) => failures)) console.log(`Failed in ${failure}`);
const total = (key) => results.reduce((sum, counts) => sum + (counts[key] ?? 0), 0);
const skipped = total('skipped') ? `, ${total('skipped')} skipped` : '';
console.log(`\n${total('passed')} passed, ${total('failed')} failed${skipped}`);
process.exitCode = total('failed') ? 1 : 0;
