import { mkdir, readdir, rename, rmdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { reasonOf } from '../messages.js';
import { announceMoves, clearUpAfterKills, isScratchName, makeScratchFolder, takeBackMoves } from './scratch.js';

/** `own` is this run's scratch folder. Each run makes its own before it looks, so two never both go on. */
async function refuseUnlessEmpty(folder: string, own?: string): Promise<void> {
  const entries = await readdir(folder).catch((error: NodeJS.ErrnoException): string[] => {
    if (error.code === 'ENOENT') return [];
    throw new Error(
      `${folder} cannot be written: ${error.code === 'ENOTDIR' ? 'it is not a folder' : reasonOf(error)}.`,
    );
  });
  const others = entries.filter((name) => name !== own);
  const inUse = others.find(isScratchName);
  if (inUse) throw new Error(`Another run is writing to ${folder}. If none is, delete ${join(folder, inUse)}.`);
  if (others.length) throw new Error(`${folder} is not empty: it holds ${others[0]}. Give a new or empty folder.`);
}

/** Removes `folder` and its parents up to `top`, but none that someone else has begun to use. */
async function removeEmptyFolders(folder: string, top: string): Promise<void> {
  for (let path = folder; path.length >= top.length; path = dirname(path)) await rmdir(path).catch(() => {});
}

/** The pages come last, so that none names a file that is not there. */
async function moveUp(draft: string, scratch: string, folder: string): Promise<void> {
  const isPage = (name: string): number => Number(name.endsWith('.html'));
  const names = (await readdir(draft)).sort().sort((a, b) => isPage(a) - isPage(b));
  const moves = names.map((name) => ({ from: join(draft, name), to: join(folder, name) }));
  await announceMoves(scratch, moves, names.at(-1)!);
  for (const { from, to } of moves) await rename(from, to);
}

/**
 * Has `fill` write into a hidden folder within `out`, which must be new or empty, and moves the result up only when it
 * is whole. On failure, all is as it was before; after a kill, the next run makes it so.
 */
export async function staged<Result>(out: string, fill: (draft: string) => Promise<Result>): Promise<Result> {
  const folder = resolve(out);
  await clearUpAfterKills(folder);
  await refuseUnlessEmpty(out);
  const firstMade = await mkdir(folder, { recursive: true });
  const scratch = await makeScratchFolder(folder).catch((error) => {
    throw new Error(`${out} cannot be written: ${reasonOf(error)}.`);
  });
  try {
    await refuseUnlessEmpty(out, basename(scratch.path));
    const draft = join(scratch.path, 'draft');
    await mkdir(draft);
    const result = await fill(draft);
    await moveUp(draft, scratch.path, folder);
    await scratch.remove();
    return result;
  } catch (error) {
    await takeBackMoves(scratch.path);
    await scratch.remove();
    if (firstMade) await removeEmptyFolders(folder, firstMade);
    throw error;
  }
}
