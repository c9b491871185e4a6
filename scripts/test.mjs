// `npm test`: installs what is missing, builds, and runs the browser tests and then the Node tests.
// `npm test -- FILE…` runs only those files. BROWSERS=chromium,firefox,webkit picks the engines.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fullLecture } from '../test/support/full-lecture.mjs';
import { findChromium } from './lib/chromium.mjs';
import { ensureDependencies, ensureFfmpeg } from './lib/install.mjs';
import { npm, root } from './lib/run.mjs';

/** Runs Node with `args(file)`, and returns the counts that its reporter leaves in that file. */
function runSuite(args) {
  const folder = mkdtempSync(join(tmpdir(), 'metacast-counts-'));
  const file = join(folder, 'counts.json');
  const env = { ...process.env, TEST_COUNTS_FILE: file };
  const { status } = spawnSync(process.execPath, args(file), { cwd: root, stdio: 'inherit', env });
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
    '--test-reporter=spec',
    '--test-reporter-destination=stdout',
    '--test-reporter=./test/support/counts.mjs',
    `--test-reporter-destination=${countsFile}`,
    ...files,
  ]);

async function test(chosen) {
  ensureDependencies();
  ensureFfmpeg();
  process.env.CHROME_PATH = await findChromium();
  npm(['run', 'build']);

  // Made now, so that no test's time limit has to cover it.
  await fullLecture();

  const all = readdirSync(join(root, 'test'), { recursive: true }).map((name) => `test/${name.replaceAll('\\', '/')}`);
  const files = chosen.length ? chosen : all.sort();
  const browserFiles = files.filter((file) => file.endsWith('.test.js'));
  const nodeFiles = files.filter((file) => file.endsWith('.test.mjs'));
  if (!browserFiles.length && !nodeFiles.length) throw new Error('No *.test.js or *.test.mjs file was given.');
  return [browserFiles.length ? runBrowserTests(browserFiles) : {}, nodeFiles.length ? runNodeTests(nodeFiles) : {}];
}

const results = await test(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  return [{ failed: 1 }];
});
const total = (key) => results.reduce((sum, counts) => sum + (counts[key] ?? 0), 0);
const skipped = total('skipped') ? `, ${total('skipped')} skipped` : '';
console.log(`\n${total('passed')} passed, ${total('failed')} failed${skipped}`);
process.exitCode = total('failed') ? 1 : 0;
