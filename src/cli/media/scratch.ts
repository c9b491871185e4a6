// Folders for working files. One that a killed run has left is cleared by the next run that works in the same place.
import { lstat, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { isAlive, keepAlive, THIS_RUN } from '../owner.js';

const NAME = /^\.unfinished-([\da-f]{24}-\d+)-\w{6}$/;
const MOVES = 'moves.json';

/** What a run was about to move out of its scratch folder, to beside it. */
interface Moves {
  entries: { name: string; identity: string }[];
  /** The entry that comes last. Once it is there, the work is whole. */
  last: string;
}

export const isScratchName = (name: string): boolean => NAME.test(name);

/** It outlasts a move, and tells an entry from one that somebody has changed, or made anew with the same inode. */
const identityOf = (path: string): Promise<string | undefined> =>
  lstat(path, { bigint: true }).then(
    ({ ino, mtimeNs }) => `${ino} ${mtimeNs}`,
    () => undefined,
  );

/** The ffmpeg of a run that was killed may still be finishing a file in there. */
const removeAll = (path: string): Promise<void> => rm(path, { recursive: true, force: true, maxRetries: 5 });

/** Lets a later run take these entries back, if this one is killed before it has put `last` beside the scratch folder. */
export async function announceMoves(
  scratch: string,
  moves: { from: string; to: string }[],
  last: string,
): Promise<void> {
  const entries = await Promise.all(
    moves.map(async ({ from, to }) => ({ name: basename(to), identity: (await identityOf(from))! })),
  );
  await writeFile(join(scratch, MOVES), JSON.stringify({ entries, last: basename(last) } satisfies Moves));
}

/** Removes what was announced and has been moved, unless all has. */
export async function takeBackMoves(scratch: string): Promise<void> {
  // Nothing was moved before the list was written whole.
  const moves = await readFile(join(scratch, MOVES), 'utf8')
    .then((text) => JSON.parse(text) as Moves)
    .catch(() => undefined);
  const beside = (name: string): string => join(scratch, '..', basename(name));
  if (!moves || (await identityOf(beside(moves.last)))) return;
  for (const { name, identity } of moves.entries) {
    if ((await identityOf(beside(name))) === identity) await removeAll(beside(name));
  }
}

/** What another user's run has left may not be ours to remove. */
const leaveToItsUser = (): void => {};

async function abandonedIn(parent: string): Promise<string[]> {
  const entries = await readdir(parent, { withFileTypes: true }).catch(() => []);
  return entries.flatMap((entry) => {
    const run = entry.isDirectory() && NAME.exec(entry.name)?.[1];
    const path = join(parent, entry.name);
    return run && !isAlive(run, path) ? path : [];
  });
}

/** Undoes the half-made moves of runs that were killed in a folder of the user's, and removes their working files. */
export async function clearUpAfterKills(parent: string): Promise<void> {
  for (const scratch of await abandonedIn(parent)) {
    await takeBackMoves(scratch)
      .then(() => removeAll(scratch))
      .catch(leaveToItsUser);
  }
}

export interface Scratch {
  path: string;
  remove(): Promise<void>;
}

export async function makeScratchFolder(parent: string): Promise<Scratch> {
  for (const scratch of await abandonedIn(parent)) await removeAll(scratch).catch(leaveToItsUser);
  const path = await mkdtemp(join(parent, `.unfinished-${THIS_RUN}-`));
  const stop = keepAlive(path);
  return { path, remove: () => removeAll(path).finally(stop) };
}

/** Lends a folder for working files inside `parent`, whose disk is more likely than the system's to have room. */
export async function withScratchFolder<Result>(
  parent: string,
  work: (scratch: string) => Promise<Result>,
): Promise<Result> {
  const scratch = await makeScratchFolder(parent);
  try {
    return await work(scratch.path);
  } finally {
    await scratch.remove();
  }
}
