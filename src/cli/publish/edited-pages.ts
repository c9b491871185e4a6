// A webmaster may have changed a page on the site, which a run then writes anew.
import { copyFileSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Warning } from '../../format/model.js';
import { hashOf, revisionOf } from '../hash.js';
import { reasonOf } from '../messages.js';
import type { PartRecord } from './records.js';
import { SETTINGS_FILE } from './settings.js';
import { entryAt } from './site-files.js';

/** Milliseconds by which a disk may round a file's time. */
const TIME_SLACK = 2000;

const isPage = (file: string): boolean => file.endsWith('.html');

const pageHash = (path: string): string => revisionOf(hashOf(readFileSync(path)));

export const pageHashes = (folder: string, files: string[]): Record<string, string> =>
  Object.fromEntries(files.filter(isPage).map((file) => [file, pageHash(join(folder, file))]));

/**
 * Those of the `files` in a part's folder that are no longer as we wrote them. A finished record of an earlier release
 * has no hashes. A page is then taken for edited if it is newer than the record, from `recordTime`, and the other files.
 */
export function editedPages(files: string[], record: PartRecord, folder: string, recordTime: number): string[] {
  const timeOf = (file: string): number => entryAt(join(folder, file))?.mtimeMs ?? 0;
  const present = files.filter((file) => isPage(file) && entryAt(join(folder, file))?.isFile());
  const { pages, stamp } = record;
  if (pages) return present.filter((file) => pages[file] && pages[file] !== pageHash(join(folder, file)));
  if (!stamp) return [];
  const written = record.files
    .filter((file) => !isPage(file))
    .reduce((last, file) => Math.max(last, timeOf(file)), recordTime);
  return present.filter((file) => timeOf(file) > written + TIME_SLACK);
}

/** Keeps a copy apart from the site, since it may hold words that have since been cut, and says so. */
export function setAside(path: string, name: string): Warning {
  let outcome: string;
  try {
    const copy = join(mkdtempSync(join(tmpdir(), 'metacast-edited-')), basename(path));
    copyFileSync(path, copy);
    outcome = `Your version is kept as ${copy}.`;
  } catch (error) {
    outcome = `No copy could be kept: ${reasonOf(error)}.`;
  }
  const advice = `What should last belongs in the "head", "footer" or "stylesheet" of ${SETTINGS_FILE}.`;
  return { code: 'edited-page', message: `${name} was edited by hand, and that is now undone. ${outcome} ${advice}` };
}
