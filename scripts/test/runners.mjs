// Starts the two test runners. Each run resolves with its counts: `{ passed, failed, skipped, failures }`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { root } from '../lib/run.mjs';

/** Runs Node with `args(file)`, and reads the counts that its reporter leaves in that file. */
async function runSuite(args, { env, holdOutput = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'metacast-counts-'));
  const file = join(folder, 'counts.json');
  const child = spawn(process.execPath, args(file), {
    cwd: root,
    stdio: ['ignore', holdOutput ? 'pipe' : 'inherit', 'inherit'],
    env: { ...process.env, ...env, TEST_COUNTS_FILE: file },
  });
  const [[status], output] = await Promise.all([once(child, 'close'), holdOutput ? text(child.stdout) : '']);
  process.stdout.write(output);
  const counts = JSON.parse((existsSync(file) && readFileSync(file, 'utf8')) || '{}');
  rmSync(folder, { recursive: true });
  // A runner that crashed has failed, whatever it had counted.
  return { ...counts, failed: counts.failed || (status === 0 ? 0 : 1) };
}

/** One browser takes the files in turn. With `holdOutput` its report comes in one piece, at the end. */
export async function runBrowserTests(files, options) {
  if (!files.length) return {};
  return runSuite(() => ['node_modules/@web/test-runner/dist/bin.js', ...files, '--static-logging'], options);
}

export async function runNodeTests(files, options) {
  if (!files.length) return {};
  const args = (countsFile) => [
    '--test',
    // Node leaves one core unused, which of two is half the machine.
    `--test-concurrency=${availableParallelism()}`,
    '--test-reporter=spec',
    '--test-reporter-destination=stdout',
    '--test-reporter=./test/support/counts.mjs',
    `--test-reporter-destination=${countsFile}`,
    ...files,
  ];
  return runSuite(args, options);
}
