// Where the editor's export goes, and when an earlier one may be replaced.
import { lstat, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { basename, join, parse } from 'node:path';
import { reasonOf } from '../../messages.js';
import type { Opened } from '../documents.js';

/** Lists what was written into the folder, so that the next export removes nothing else. */
const RECORD = '.metacast-export.json';
/** What a file manager leaves in a folder that it has shown. */
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini|\.directory)$/;

interface ExportRecord {
  /** The name of the document that `edit` had open. Two documents may differ only in their extension. */
  document: string;
  /** The size and the time of each file, by its path. */
  files: Record<string, string>;
}

/** Links are not followed. */
async function filesBelow(folder: string, prefix = ''): Promise<[path: string, stamp: string][]> {
  const files: [string, string][] = [];
  for (const name of await readdir(join(folder, prefix))) {
    const path = prefix + name;
    const stats = await lstat(join(folder, path));
    if (stats.isDirectory()) files.push(...(await filesBelow(folder, `${path}/`)));
    else if (path !== RECORD && !LITTER.test(name)) files.push([path, `${stats.size} ${Math.floor(stats.mtimeMs)}`]);
  }
  return files;
}

async function isUntouchedExport(folder: string, document: string): Promise<boolean> {
  try {
    const record = JSON.parse(await readFile(join(folder, RECORD), 'utf8')) as ExportRecord;
    const files = await filesBelow(folder);
    return record.document === document && files.every(([path, stamp]) => record.files[path] === stamp);
  } catch {
    return false;
  }
}

interface Place {
  folder: string;
  exists: boolean;
  /** The names before it, which something else has. */
  passedOver: string[];
}

/** `NAME-page`, else `NAME-page-2` and so on: the first that is free, empty, or an untouched export of the document. */
async function findPlace({ folder: parent, name }: Opened): Promise<Place> {
  const passedOver: string[] = [];
  for (let number = 1; ; number++) {
    const folder = join(parent, `${parse(name).name}-page${number > 1 ? `-${number}` : ''}`);
    const stats = await lstat(folder).catch(() => undefined);
    if (!stats) return { folder, exists: false, passedOver };
    const isEmpty = async (): Promise<boolean> => (await readdir(folder).catch(() => undefined))?.length === 0;
    if (stats.isDirectory() && ((await isEmpty()) || (await isUntouchedExport(folder, name)))) {
      return { folder, exists: true, passedOver };
    }
    passedOver.push(basename(folder));
  }
}

/** Moves a finished export from `draft` to beside the document. An earlier one goes into `scratch`, to be removed with it. */
export async function putExportInPlace(draft: string, scratch: string, opened: Opened): Promise<Place> {
  const record: ExportRecord = { document: opened.name, files: Object.fromEntries(await filesBelow(draft)) };
  await writeFile(join(draft, RECORD), JSON.stringify(record));
  const place = await findPlace(opened);
  const { folder, exists } = place;
  const earlier = join(scratch, 'earlier');
  const failure = (error: unknown): Error => new Error(`${folder} cannot be written: ${reasonOf(error)}.`);
  if (exists) await rename(folder, earlier).catch((error: unknown) => Promise.reject(failure(error)));
  await rename(draft, folder).catch(async (error: unknown) => {
    if (exists) await rename(earlier, folder);
    throw failure(error);
  });
  return place;
}
