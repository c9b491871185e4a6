import { posix } from 'node:path';
import { revisionQuery } from '../../format/revision.js';

/** The catalogue's pages, by what they group the lectures by. */
export const CATALOGUE_PAGES = { date: 'index.html', category: 'categories.html', speaker: 'speakers.html' } as const;
export type Grouping = keyof typeof CATALOGUE_PAGES;

export const SITEMAP = 'sitemap.xml';
/** The folder of the catalogue's script and its search index. */
export const SEARCH_FOLDER = 'metacast-search';
/** The folder of the script that every page runs, and of the files that the settings name. */
export const LOOK_FOLDER = 'metacast-site';

/** The name of the document in the folder of a site's lecture. */
export const documentOf = (path: string): string => `${posix.basename(path)}.xml`;

/** A path with `/` between its names as a relative URL. Through UTF-8, because half a surrogate pair cannot be encoded. */
export const pathUrl = (path: string): string =>
  Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');

/** A file's address, with its revision so that no cache answers with an older one. */
export const fileUrl = (path: string, revision?: string): string => pathUrl(path) + revisionQuery(revision);

/** From the lecture's folder. */
export const posterUrl = (lecture: { poster?: string; posterRevision?: string }): string | undefined =>
  lecture.poster && fileUrl(lecture.poster, lecture.posterRevision);

/** The absolute URL of a folder of the site; `''` is the site's root. */
export function publicUrl(baseUrl: string, path: string): string {
  const root = new URL(baseUrl);
  if (!root.pathname.endsWith('/')) root.pathname += '/';
  return new URL(path ? `${pathUrl(path)}/` : '.', root).href;
}

/** The anchor of a name in the catalogue. */
export const groupId = (name: string): string => `by-${name.normalize().toLowerCase().replace(/\s+/g, '-')}`;
