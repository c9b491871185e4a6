import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const isRoot = process.getuid?.() === 0;

/** Runs a program with its output shown, and throws if it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed: ${error?.message ?? `status ${status}`}`);
}

/** On Windows npm is a batch file, which only a shell starts. */
const shell = process.platform === 'win32';

export const npm = (args, options) => run('npm', args, { shell, ...options });

/** As `npm`, for a caller that has other work to do meanwhile. */
export async function startNpm(args) {
  const [status] = await once(spawn('npm', args, { cwd: root, stdio: 'inherit', shell }), 'close');
  if (status !== 0) throw new Error(`npm ${args.join(' ')} failed: status ${status}`);
}

/** The full path of the first of these programs that is on PATH. */
export function which(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}
