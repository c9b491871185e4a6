import { mkdir, mkdtemp, readdir, rename, rm, rmdir } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { reasonOf } from '../messages.js';

const DRAFT = '.unfinished';

const inUse = (folder: string): Error =>
  new Error(
    `${join(folder, DRAFT)} exists: another run is writing there, or one was killed. If none is running, delete it.`,
  );

async function refuseUnlessEmpty(folder: string): Promise<void> {
  const entries = await readdir(folder).catch((error: NodeJS.ErrnoException): string[] => {
    if (error.code === 'ENOENT') return [];
    throw new Error(
      `${folder} cannot be written: ${error.code === 'ENOTDIR' ? 'it is not a folder' : reasonOf(error)}.`,
    );
  });
  if (entries.includes(DRAFT)) throw inUse(folder);
  if (entries.length) throw new Error(`${folder} is not empty. Give a new or empty folder.`);
}

/** Removes `folder` and its parents up to `top`, but none that someone else has begun to use. */
async function removeEmptyFolders(folder: string, top: string): Promise<void> {
  for (let path = folder; path.length >= top.length; path = dirname(path)) await rmdir(path).catch(() => {});
}

/**
 * Has `fill` write into a hidden folder within `out`, which must be new or empty, and moves the result up only when it
 * is whole. On failure, all is as it was before. The hidden folder's fixed name also keeps a second run out.
 */
export async function staged<Result>(out: string, fill: (draft: string) => Promise<Result>): Promise<Result> {
  await refuseUnlessEmpty(out);
  const folder = resolve(out);
  const draft = join(folder, DRAFT);
  const firstMade = await mkdir(folder, { recursive: true });
  await mkdir(draft).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EEXIST' ? inUse(out) : new Error(`${out} cannot be written: ${reasonOf(error)}.`);
  });
  const written = [draft];
  try {
    const result = await fill(draft);
    for (const name of await readdir(draft)) {
      await rename(join(draft, name), join(folder, name));
      written.push(join(folder, name));
    }
    await rmdir(draft);
    return result;
  } catch (error) {
    for (const path of written) await rm(path, { recursive: true, force: true });
    if (firstMade) await removeEmptyFolders(folder, firstMade);
    throw error;
  }
}

/** Lends a folder for working files inside `parent`, whose disk is more likely than the system's to have room. */
export async function withScratchFolder<Result>(
  parent: string,
  work: (scratch: string) => Promise<Result>,
): Promise<Result> {
  const scratch = await mkdtemp(join(parent, '.scratch-'));
  try {
    return await work(scratch);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
