// Is loaded into a command by `--import`, and makes it meet the mishap in the variable MISHAP. `harness.mjs` sets both.
// A step is a call that changes a disk or starts a program.
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const { kind, after = 0, at = '' } = JSON.parse(process.env.MISHAP);
const pattern = new RegExp(at);
let stepsToGo = after;
let isFull = false;

function step(description, needsSpace) {
  if (pattern.test(description) && stepsToGo-- === 0) {
    if (kind === 'kill') process.kill(process.pid, 'SIGKILL');
    isFull = true;
  }
  if (isFull && needsSpace)
    throw Object.assign(new Error(`ENOSPC: no space left on device, ${description}`), { code: 'ENOSPC' });
}

function watch(module, name, needsSpace = () => false) {
  const original = module[name];
  const watched = (...args) => {
    step([name, ...args.filter((each) => typeof each === 'string')].join(' ').slice(0, 1000), needsSpace(...args));
    return original(...args);
  };
  module[name] = module === fs.promises ? async (...args) => watched(...args) : watched;
}

const isNew = (path) => !fs.existsSync(path);
const NEEDS_SPACE = { writeFile: () => true, copyFile: () => true, mkdtemp: () => true, mkdir: isNew };
for (const name of ['writeFile', 'copyFile', 'mkdtemp', 'mkdir', 'rename', 'unlink', 'rm']) {
  watch(fs, `${name}Sync`, NEEDS_SPACE[name]);
  watch(fs.promises, name, NEEDS_SPACE[name]);
}
watch(fs, 'createWriteStream', () => true);
watch(childProcess, 'spawn');
syncBuiltinESMExports();
