import { realpath, stat } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { findDocuments } from '../check/find-documents.js';
import { withoutExtension } from '../forms.js';
import { reasonOf } from '../messages.js';
import { RESERVED_NAMES } from '../site/write-catalogue.js';
import { isSite, lecturePathsOn, refuseForeignFolder } from './records.js';

export interface Entry {
  /** The document, as the user would write it. */
  file: string;
  /** The lecture's folder on the site, with `/` between its names. */
  path: string;
  /** Its other forms, which are skipped. */
  twins?: string[];
}

export interface Archive {
  lectures: Entry[];
  /** The documents that can have no place on the site, and the folders that could not be read. */
  refused: (Entry & { reason: string })[];
  /** The paths of those folders. What is in them has not left the archive. */
  unread: string[];
  skipped: { file: string; reason: string }[];
}

async function refuseUnlessArchive(folder: string, site: string): Promise<void> {
  const stats = await stat(folder).catch((error) => {
    throw new Error(`${folder} cannot be read: ${reasonOf(error)}.`);
  });
  if (!stats.isDirectory()) throw new Error(`${folder} is not a folder. For one document, use "export".`);
  const realSite = await realpath(site).catch(() => undefined);
  if (realSite && join(await realpath(folder), sep).startsWith(join(realSite, sep))) {
    throw new Error(`${folder} is within the site, so it would be uploaded uncut. Give another folder with --out.`);
  }
}

/**
 * Finds the documents in `folder`, but none of a site that has been published into it. Several may have one path.
 * A link is followed only where it stands for a folder whose lectures are on the site, so no link publishes more.
 */
export async function findLectures(folder: string, site: string): Promise<Archive> {
  await refuseUnlessArchive(folder, site);
  refuseForeignFolder(site);
  const placeOf = (file: string): string => relative(folder, file).split(sep).join('/');
  let published: string[] | undefined;
  const { targets, skipped, links } = await findDocuments([folder], {
    isSearched: (each) => !isSite(each),
    isFollowed: (link) => (published ??= lecturePathsOn(site)).some((path) => path.startsWith(`${placeOf(link)}/`)),
  });
  const archive: Archive = {
    lectures: [],
    refused: [],
    unread: [],
    skipped: [
      ...skipped.map((file) => ({ file, reason: 'not a MetaCast document' })),
      ...links.map((file) => ({ file, reason: 'a link to a folder, which is not followed' })),
    ],
  };
  for (const { name: file, problem } of targets) {
    const place = placeOf(file);
    // A disk that is not mounted looks like this, and must not empty the site.
    if (!place) throw new Error(`${folder}: ${problem} Nothing was changed.`);
    const path = problem ? place : withoutExtension(place);
    const [top = ''] = path.split('/');
    if (problem) {
      archive.unread.push(path);
      archive.refused.push({ file, path, reason: problem });
    } else if (RESERVED_NAMES.includes(top.toLowerCase())) {
      archive.refused.push({ file, path, reason: `The site needs the name "${top}" for itself. Rename it.` });
    } else archive.lectures.push({ file, path });
  }
  return archive;
}
