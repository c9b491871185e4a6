import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeText } from '../../format/read/decode.js';
import { DOCUMENT_NAME, isMeantAsDocument, SCRIPT_NAME } from '../../format/read/recognise.js';
import { isWebUrl } from '../arguments.js';
import { reasonOf } from '../messages.js';
import { readDocument } from '../resource.js';

export interface Target {
  /** As the user would write it. */
  name: string;
  url: string;
  /** Why there is nothing to read. */
  problem?: string;
}

const onDisk = (path: string, problem?: string): Target => ({ name: path, url: pathToFileURL(path).href, problem });

const isFolder = async (path: string): Promise<boolean> => !!(await stat(path).catch(() => undefined))?.isDirectory();

/** A file that cannot be read is checked, so that the reason is reported. */
async function isWorthChecking({ url }: Target): Promise<boolean> {
  const part = await readDocument(url).catch(() => undefined);
  return !part || isMeantAsDocument(url, decodeText(part.bytes));
}

export const isDocumentFile = async (path: string): Promise<boolean> =>
  DOCUMENT_NAME.test(path) && (await isWorthChecking(onDisk(path)));

export interface Searching {
  isSearched?: (folder: string) => boolean;
  /** Links to folders are otherwise not followed, so that a search always ends. */
  isFollowed?: (link: string) => boolean;
}

/** Turns the arguments into documents. `links` are those to folders that were not followed. */
export async function findDocuments(
  places: string[],
  { isSearched = () => true, isFollowed = () => false }: Searching = {},
): Promise<{ targets: Target[]; skipped: string[]; links: string[] }> {
  const targets: Target[] = [];
  const skipped: string[] = [];
  const links: string[] = [];

  async function search(folder: string): Promise<void> {
    const entries = await readdir(folder, { withFileTypes: true }).catch((error) => {
      targets.push(onDisk(folder, `The folder could not be read: ${reasonOf(error)}.`));
      return [];
    });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      if (entry.isDirectory() || (entry.isSymbolicLink() && isFollowed(path))) {
        if (isSearched(path)) await search(path);
      } else if (entry.isSymbolicLink() && (await isFolder(path))) links.push(path);
      else if (DOCUMENT_NAME.test(path)) {
        if (await isWorthChecking(onDisk(path))) targets.push(onDisk(path));
        else if (!SCRIPT_NAME.test(path)) skipped.push(path);
      }
    }
  }

  for (const place of places) {
    if (isWebUrl(place)) targets.push({ name: place, url: place });
    else if (await isFolder(place)) {
      const before = targets.length;
      await search(place);
      if (targets.length === before) targets.push(onDisk(place, 'The folder holds no MetaCast document.'));
    } else targets.push(onDisk(place));
  }
  return { targets, skipped, links };
}
