import { readdir, realpath, stat } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { isWrittenFolder } from '../../format/written-folder.js';

/** A document may lie in a home folder. The nearest files are listed first, so those that are left out matter least. */
const MAX_LISTED_FILES = 10_000;
const MAX_LISTED_FOLDERS = 500;

/** Hidden files hold keys and histories, and no lecture. This also covers `..`. */
const isHidden = (name: string): boolean => name.startsWith('.');

/**
 * The real path of the file at `path`, which has `/` between its names, if that is inside `folder` once every link has
 * been followed. `folder` is a real path.
 */
export async function fileWithin(folder: string, path: string): Promise<string | undefined> {
  if (path.split(/[/\\]/).some(isHidden)) return undefined;
  try {
    const real = await realpath(join(folder, path));
    const isInside = real.startsWith(join(folder, sep)) && !relative(folder, real).split(sep).some(isHidden);
    return isInside && (await stat(real)).isFile() ? real : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The paths of the files that `fileWithin` gives. Links to folders are not followed, since they may form a loop. An
 * export or a site in the folder is left out: its files are cut copies of the lecture's.
 */
export async function listFiles(folder: string): Promise<string[]> {
  const files: string[] = [];
  const prefixes = [''];
  for (const prefix of prefixes) {
    const entries = await readdir(join(folder, prefix), { withFileTypes: true }).catch(() => []);
    if (prefix && isWrittenFolder(entries.map(({ name }) => name))) continue;
    for (const entry of entries.filter(({ name }) => !isHidden(name))) {
      const path = prefix + entry.name;
      if (entry.isDirectory() && prefixes.length < MAX_LISTED_FOLDERS) prefixes.push(`${path}/`);
      else if (entry.isFile() || (entry.isSymbolicLink() && (await fileWithin(folder, path)))) files.push(path);
      if (files.length === MAX_LISTED_FILES) return files;
    }
  }
  return files;
}
