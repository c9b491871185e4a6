// The setting `unlisted`, whose entries each name a folder, a lecture's path on the site, or any form of its document.
import { posix, relative } from 'node:path';
import { DOCUMENT_NAME } from '../../format/read/recognise.js';
import { withoutExtension } from '../forms.js';
import type { Archive } from './find-lectures.js';
import { SettingsError } from './settings.js';

/** People write `./a\b/`, and a disk may keep accents in another form. */
const tidy = (path: string): string => posix.join('/', path.normalize().replaceAll('\\', '/'), '/');

const covers = (entry: string, path: string): boolean =>
  tidy(path).startsWith(tidy(entry)) || tidy(path) === tidy(entry.replace(DOCUMENT_NAME, ''));

/** @throws {SettingsError} for an entry that names no lecture, since a slip would list what was to be left out. */
export function refuseIdleEntries(entries: string[], { lectures, refused, unread }: Archive, folder: string): void {
  const paths = [...lectures, ...refused].map(({ path }) => path);
  const isIdle = (entry: string): boolean =>
    !paths.some((path) => covers(entry, path)) && !unread.some((path) => covers(path, entry));
  const mistakes = entries
    .filter(isIdle)
    .map((entry) => `"unlisted" names ${JSON.stringify(entry)}, where the archive has no lecture.`);
  if (mistakes.length) throw new SettingsError(folder, mistakes);
}

/** Tells whether the lecture at a path of the site is unlisted. It may be made of a twin that has another name. */
export function unlistedTest(entries: string[], { lectures }: Archive, folder: string): (path: string) => boolean {
  const isNamed = (path: string): boolean => entries.some((entry) => covers(entry, path));
  const byDocument = lectures.filter(({ file, twins = [] }) =>
    [file, ...twins].some((form) => isNamed(withoutExtension(relative(folder, form)))),
  );
  const paths = new Set(byDocument.map(({ path }) => path));
  return (path) => paths.has(path) || isNamed(path);
}
