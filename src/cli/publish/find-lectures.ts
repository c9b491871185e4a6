import { realpath, stat } from 'node:fs/promises';
import { extname, join, relative, sep } from 'node:path';
import { findDocuments } from '../check/find-documents.js';
import { readSource } from '../export/write-lecture.js';
import { reasonOf } from '../messages.js';
import { RESERVED_NAMES } from '../site/write-catalogue.js';
import { isSite } from './records.js';

export interface Entry {
  /** The document, as the user would write it. */
  file: string;
  /** The lecture's folder on the site, with `/` between its names. */
  path: string;
}

export interface Archive {
  lectures: Entry[];
  /** The documents that can have no place on the site, and the folders that could not be read. */
  refused: (Entry & { reason: string })[];
  /** The paths of those folders. What is in them has not left the archive. */
  unread: string[];
  skipped: { file: string; reason: string }[];
}

/** The format's tools save a document in several forms, and some of their JSON has lost its edit points. */
const BEST_FORM_FIRST = ['.xml', '.metacast', '.json', '.js'];

const formOf = (file: string): number => BEST_FORM_FIRST.indexOf(extname(file).toLowerCase());

async function areOneLecture(...files: string[]): Promise<boolean> {
  const casts = await Promise.all(files.map((file) => readSource({ file }).catch(() => undefined)));
  return casts.every((cast) => cast && cast.title === casts[0]!.title && cast.creation === casts[0]!.creation);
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

/** Finds the documents in `folder`, but none of a site that has been published into it. */
export async function findLectures(folder: string, site: string): Promise<Archive> {
  await refuseUnlessArchive(folder, site);
  const { targets, skipped } = await findDocuments([folder], (each) => !isSite(each));
  const archive: Archive = {
    lectures: [],
    refused: [],
    unread: [],
    skipped: skipped.map((file) => ({ file, reason: 'not a MetaCast document' })),
  };
  const taken = new Map<string, string>();
  for (const { name: file, problem } of targets.toSorted((a, b) => formOf(a.name) - formOf(b.name))) {
    const place = relative(folder, file).split(sep).join('/');
    // A disk that is not mounted looks like this, and must not empty the site.
    if (!place) throw new Error(`${folder}: ${problem} Nothing was changed.`);
    const path = problem ? place : place.slice(0, -extname(place).length);
    const [top = ''] = path.split('/');
    const rival = taken.get(path);
    if (problem) {
      archive.unread.push(path);
      archive.refused.push({ file, path, reason: problem });
    } else if (RESERVED_NAMES.includes(top.toLowerCase())) {
      archive.refused.push({ file, path, reason: `The site needs the name "${top}" for itself. Rename it.` });
    } else if (!rival) {
      taken.set(path, file);
      archive.lectures.push({ file, path });
    } else if (await areOneLecture(rival, file)) archive.skipped.push({ file, reason: `another form of ${rival}` });
    else archive.refused.push({ file, path, reason: `It would have the same address as ${rival}. Rename one.` });
  }
  archive.lectures.sort((a, b) => (a.path < b.path ? -1 : 1));
  return archive;
}
