import { mkdir, readdir, rename, rm, rmdir } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { reasonOf } from '../messages.js';

export async function refuseUnlessEmpty(folder: string): Promise<void> {
  const entries = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw new Error(
      `${folder} cannot be written: ${error.code === 'ENOTDIR' ? 'it is not a folder' : reasonOf(error)}.`,
    );
  });
  if (entries.length) throw new Error(`${folder} is not empty. Give a new or empty folder.`);
}

/**
 * Has `fill` write into a hidden folder within `out`, and moves the result up only when it is whole. On failure, all
 * is as it was before. The hidden folder's fixed name also keeps a second export out.
 */
export async function staged(out: string, fill: (draft: string) => Promise<void>): Promise<void> {
  const folder = resolve(out);
  const firstMade = await mkdir(folder, { recursive: true });
  const draft = join(folder, '.unfinished');
  await mkdir(draft);
  const written = [draft];
  try {
    await fill(draft);
    for (const name of await readdir(draft)) {
      await rename(join(draft, name), join(folder, name));
      written.push(join(folder, name));
    }
    await rmdir(draft);
  } catch (error) {
    for (const path of written) await rm(path, { recursive: true, force: true });
    // A folder that someone else has begun to use stays.
    for (let made = folder; firstMade && made.length >= firstMade.length; made = dirname(made))
      await rmdir(made).catch(() => {});
    throw error;
  }
}
