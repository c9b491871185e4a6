// Where newly dropped files lie, seen from the document. A browser tells only their paths within what was dropped.
import { addCaptions } from '../../format/edit/index.js';
import { fileKindOf } from '../../format/file-kinds.js';
import { languageInName } from '../../format/language-tags.js';
import type { Caption, MetaCast } from '../../format/model.js';
import type { Dropped } from './dropped.js';
import { isOnDisk, pathOnDisk, type Folder } from './folder.js';
import { folderOf, nameOf, relativePath, withoutExtension } from './paths.js';

export type Files = Map<string, File>;

/** For files that came with the document, or with the video that a new one is put beside, which is at `anchor`. */
export const placeAround = (anchor: string, files: Dropped[]): Files =>
  new Map(files.map(({ path, file }) => [relativePath(folderOf(anchor), path), file]));

/**
 * For files that come later. What is dropped lies beside the document, unless it is the document's own folder: one that
 * has that folder's name, or in which more of the `missing` paths are.
 */
export function placeLater(files: Dropped[], folder: Folder, missing: string[]): Files {
  const top = /^[^/]+\//.exec(files[0]?.path ?? '')?.[0];
  const beside = placeAround('', files);
  if (!top || !files.every(({ path }) => path.startsWith(top))) return beside;
  const within = placeAround(top, files);
  const countFound = (placed: Files): number => missing.filter((path) => placed.has(path)).length;
  const gain = countFound(within) - countFound(beside);
  return gain > 0 || (gain === 0 && `/${ownFolder(folder)}`.endsWith(`/${top}`)) ? within : beside;
}

/** The folder that a document was dropped in, if it was. */
const ownFolder = ({ documentUrl }: Folder): string => (isOnDisk(documentUrl) ? folderOf(pathOnDisk(documentUrl)) : '');

/** Whether the document at `path` was dropped in another folder than that of `folder`, as far as both are known. */
export function isElsewhere(folder: Folder, path: string): boolean {
  const [before, now] = [ownFolder(folder), folderOf(path)];
  return before !== '' && now !== '' && before !== now;
}

/** Leaves out what is named after another of the recordings, as `two.en.vtt` is after `two.mp4`. */
export function belongingTo(recording: string, recordings: string[], paths: string[]): string[] {
  const stemOf = (path: string): string => withoutExtension(nameOf(path));
  const stems = recordings.map(stemOf).sort((a, b) => b.length - a.length);
  return paths.filter((path) => {
    const namesake = stems.find((stem) => nameOf(path).startsWith(`${stem}.`));
    return namesake === undefined || namesake === stemOf(recording);
  });
}

export const trackFor = (path: string): Caption => ({ path, language: languageInName(path) });

/** Adds the caption files among these paths, but for those whose name the document has, in whatever folder. */
export function withCaptions(cast: MetaCast, paths: Iterable<string>): MetaCast {
  const named = cast.captions.map(({ path }) => nameOf(path).toLowerCase());
  return [...paths]
    .filter((path) => fileKindOf(path) === 'captions' && !named.includes(nameOf(path).toLowerCase()))
    .reduce((next, path) => addCaptions(next, trackFor(path)), cast);
}
