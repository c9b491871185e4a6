// A save writes a hidden file beside the document, and renames it. A run that is killed in between leaves that file.
import { randomUUID } from 'node:crypto';
import { readdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isAlive, THIS_RUN } from '../owner.js';

/** Version 0.1.0 put no run in the name. Such a file is judged by its age, as one from another machine is. */
const NAME = /^\.metacast-(?:(?<run>[\da-f]+-\d+)\.)?[\da-f-]{36}\.tmp$/;

export const scratchFileBeside = (path: string): string =>
  join(dirname(path), `.metacast-${THIS_RUN}.${randomUUID()}.tmp`);

/** Leaves those of runs that are still saving. A folder that cannot be listed or changed is no reason not to edit. */
export async function removeAbandonedScratchFiles(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const match = NAME.exec(name);
    const path = join(folder, name);
    if (match && !isAlive(match.groups!.run ?? '', path)) await rm(path).catch(() => {});
  }
}
