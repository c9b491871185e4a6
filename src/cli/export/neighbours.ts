import { readdir, realpath } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { MetaCast } from '../../format/model.js';
import { isDocumentFile } from '../check/find-documents.js';
import { Sources, type Places } from './sources.js';

/** The document's folder, and each on the way from there to one of its downloads. */
async function foldersAround(cast: MetaCast, places: Places): Promise<Set<string>> {
  const top = dirname(places.file);
  const realTop = await realpath(top);
  const sources = new Sources(cast, places);
  const folders = new Set([top]);
  for (const download of cast.downloads) {
    const { path } = await sources.file(download.path);
    const names = path ? relative(realTop, dirname(path)).split(sep) : [];
    names.forEach((_, index) => folders.add(join(top, ...names.slice(0, index + 1))));
  }
  return folders;
}

/** The other documents whose sources a single export is likely to meet. A search of all below might be one of a whole disk. */
export async function neighboursOf(cast: MetaCast, places: Places): Promise<string[]> {
  const documents: string[] = [];
  for (const folder of await foldersAround(cast, places)) {
    for (const name of (await readdir(folder).catch(() => [])).sort()) {
      const file = join(folder, name);
      if (!name.startsWith('.') && resolve(file) !== resolve(places.file) && (await isDocumentFile(file)))
        documents.push(file);
    }
  }
  return documents;
}
