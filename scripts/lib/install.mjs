// Brings a fresh clone to where it builds and tests. Imports nothing from node_modules, which may not exist yet.
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { isRoot, npm, root, run, which } from './run.mjs';

const lockedPackages = (file) => Object.entries(JSON.parse(readFileSync(file, 'utf8')).packages);

function isInstalled(folder) {
  const record = join(folder, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = new Map(lockedPackages(record));
  return lockedPackages(join(folder, 'package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed.get(path)?.version === version,
  );
}

/** Installs the packages of a folder's lock file, unless exactly those are there. */
export function ensureDependencies(folder = root) {
  // The root package's own scripts would build it, which is the caller's next step.
  if (!isInstalled(folder)) npm(['ci', '--no-audit', '--no-fund', '--ignore-scripts'], { cwd: folder });
}

export const canUseApt = () => isRoot && Boolean(which('apt-get'));

export function aptInstall(...packages) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
}

/** Puts a program on the PATH of this process and its children, installing its package if need be. */
function ensureProgram(program, { name, debian = name, purpose, prefersConda }) {
  if (which(program)) return;
  const prefix = join(root, '.cache', name);
  process.env.PATH += delimiter + join(prefix, 'bin');
  if (which(program)) return;

  const conda = which('micromamba', 'mamba', 'conda');
  if (canUseApt() && !(prefersConda && conda)) aptInstall(...debian.split(' '));
  else if (conda) run(conda, ['create', '-y', '-p', prefix, '--override-channels', '-c', 'conda-forge', name]);
  else if (which('brew')) run('brew', ['install', name]);
  if (!which(program)) {
    throw new Error(`${program} is needed to ${purpose}. Install it (Debian, Ubuntu: sudo apt install ${debian}).`);
  }
}

export const ensureFfmpeg = () => ensureProgram('ffmpeg', { name: 'ffmpeg', purpose: 'make the videos' });

/** The tests' PDFs name a standard font and do not hold it, so Poppler needs one to draw them with. */
export const ensurePoppler = () =>
  ensureProgram('pdftoppm', { name: 'poppler', debian: 'poppler-utils fonts-liberation', purpose: 'read PDFs' });

/** Debian's package also starts a server for the whole machine, and is outside an ordinary user's PATH. */
export function ensureNginx() {
  process.env.PATH += `${delimiter}/usr/sbin`;
  ensureProgram('nginx', { name: 'nginx', purpose: 'serve a published site', prefersConda: true });
}

/** The versions that the export is tested with besides the machine's own. Only the GPL builds have libx264. */
const OTHER_FFMPEGS = { 7.1: 'ffmpeg=7.1.*=gpl*', newest: 'ffmpeg=*=gpl*' };

/** Installs them from conda-forge, and returns their folders. */
export function ensureOtherFfmpegs() {
  const conda = which('micromamba', 'mamba', 'conda');
  if (!conda) throw new Error('micromamba is needed to install other versions of ffmpeg. Put it on the PATH.');
  return Object.entries(OTHER_FFMPEGS).map(([name, version]) => {
    const prefix = join(root, '.cache', `ffmpeg-${name}`);
    if (!existsSync(join(prefix, 'bin/ffmpeg'))) {
      run(conda, ['create', '-y', '-q', '-p', prefix, '--override-channels', '-c', 'conda-forge', version]);
    }
    return prefix;
  });
}
