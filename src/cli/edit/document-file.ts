import { createHash } from 'node:crypto';
import { access, constants, open, readFile, rename, rm, stat } from 'node:fs/promises';
import { scratchFileBeside } from './scratch-files.js';

/** The version of a file that is not there. With it, a document that was deleted meanwhile can be saved again. */
export const ABSENT = '"absent"';

/** From the content: a file's time can stay the same through a change, and change when nothing has. */
export const versionOf = (bytes?: Buffer): string =>
  bytes ? `"${createHash('sha256').update(bytes).digest('base64url')}"` : ABSENT;

function orAbsent(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

export const readIfThere = (path: string): Promise<Buffer | undefined> => readFile(path).catch(orAbsent);

async function writeLike(path: string, bytes: Buffer, original: string): Promise<void> {
  const stats = await stat(original).catch(orAbsent);
  const file = await open(path, 'wx', stats?.mode);
  try {
    await file.writeFile(bytes);
    if (stats) {
      // Not every user may give a file away, and not every disk has permissions.
      await file.chown(stats.uid, stats.gid).catch(() => {});
      await file.chmod(stats.mode).catch(() => {});
    }
    await file.sync();
  } finally {
    await file.close();
  }
}

export interface Outcome {
  saved: boolean;
  /** Of the file as it now is. */
  version: string;
}

async function replace(path: string, bytes: Buffer, expected: string): Promise<Outcome> {
  // A rename would also replace a file that is read-only.
  await access(path, constants.W_OK).catch(orAbsent);
  const scratch = scratchFileBeside(path);
  try {
    await writeLike(scratch, bytes, path);
    // After the slow writing, so that another program has the least time to come between this look and the rename.
    const version = versionOf(await readIfThere(path));
    if (version !== expected) return { saved: false, version };
    await rename(scratch, path);
    return { saved: true, version: versionOf(bytes) };
  } finally {
    await rm(scratch, { force: true });
  }
}

let lastSave: Promise<unknown> = Promise.resolve();

/** Replaces the file as a whole, if it is still the `expected` version. Saves take turns, so of two tabs only one wins. */
export function save(path: string, bytes: Buffer, expected: string): Promise<Outcome> {
  const outcome = lastSave.then(() => replace(path, bytes, expected));
  lastSave = outcome.catch(() => {});
  return outcome;
}
