// Nothing in here is awaited, so an interrupt never falls between two steps of a change. Paths have `/` between names.
import { closeSync, lstatSync, openSync, readdirSync, readSync, rmdirSync, unlinkSync, type Stats } from 'node:fs';
import { dirname, join, posix } from 'node:path';

const BLOCK = 2 ** 16;

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)).map((file) => `${entry.name}/${file}`) : entry.name,
  );
}

/** What is at a path, without following a link. */
export function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOTDIR') throw error;
  }
}

/** Lists each folder once, which is far quicker than asking for each of a stream's segments. */
export function areAllThere(root: string, files: string[]): boolean {
  const folders = new Map<string, Set<string>>();
  return files.every((file) => {
    const folder = posix.dirname(file);
    if (!folders.has(folder)) {
      const path = join(root, folder);
      folders.set(folder, new Set(entryAt(path)?.isDirectory() ? readdirSync(path) : []));
    }
    // Some disks list a name in another form than it was written in.
    return folders.get(folder)!.has(posix.basename(file)) || entryAt(join(root, file)) !== undefined;
  });
}

export function haveSameBytes(a: string, b: string): boolean {
  const other = entryAt(b);
  if (!other?.isFile() || other.size !== lstatSync(a).size) return false;
  const files = [openSync(a, 'r'), openSync(b, 'r')];
  const nextBlock = (file: number): Buffer => {
    const block = Buffer.allocUnsafe(BLOCK);
    return block.subarray(0, readSync(file, block));
  };
  try {
    for (;;) {
      const [first, second] = files.map(nextBlock);
      if (!first!.equals(second!)) return false;
      if (!first!.length) return true;
    }
  } finally {
    files.forEach((file) => closeSync(file));
  }
}

/** The folders that lead to these files, each after those that it is in. */
export function foldersOf(files: string[]): string[] {
  const folders = new Set<string>();
  for (const file of files) {
    for (let folder = dirname(file); folder !== '.' && !folders.has(folder); folder = dirname(folder))
      folders.add(folder);
  }
  return [...folders].sort();
}

/** Deletes files, and the folders that this leaves empty. What a link to a folder leads to is someone else's. */
export function deleteFiles(root: string, files: string[]): void {
  const real = new Set(['.']);
  for (const folder of foldersOf(files)) {
    if (real.has(dirname(folder)) && entryAt(join(root, folder))?.isDirectory()) real.add(folder);
  }
  for (const file of files) {
    if (real.has(dirname(file)) && entryAt(join(root, file))?.isFile()) unlinkSync(join(root, file));
  }
  for (const folder of [...real].slice(1).reverse()) {
    if (!readdirSync(join(root, folder)).length) rmdirSync(join(root, folder));
  }
}
