// Where `create` reads and writes, and how the document names those files.
import { constants } from 'node:fs';
import { copyFile, lstat, readdir, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, parse, relative, resolve, sep } from 'node:path';
import type { Video } from '../../format/model.js';
import { survivesAsFilename } from '../filenames.js';
import { reasonOf } from '../messages.js';

export interface Places {
  /** The document's, as an absolute path. */
  folder: string;
  /** The video's name without its extension. */
  name: string;
  /** As the user would write them. */
  document: string;
  slides: string;
  /** The slides' folder as the document names it. */
  slidesName: string;
}

const inTheWay = (path: string): Error => new Error(`${path} exists, and is never overwritten. Move it away first.`);

/** The absolute path of a file that the user gave. */
export async function existingFile(given: string): Promise<string> {
  const stats = await stat(given).catch((error) => {
    throw new Error(`${given}: ${reasonOf(error)}.`);
  });
  if (!stats.isFile()) throw new Error(`${given} is not a file.`);
  return resolve(given);
}

const exists = async (path: string): Promise<boolean> => !!(await lstat(path).catch(() => undefined));

function placesIn(dir: string, name: string, suffix = ''): Places {
  // An image's address is a URL, in which some characters are syntax.
  const slidesName = `${name.replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '_')}-slides${suffix}`;
  return { folder: resolve(dir), name, document: join(dir, `${name}.xml`), slides: join(dir, slidesName), slidesName };
}

/** Refuses a video beside which the document or the slides' folder exists already. */
export async function placesFor(video: string): Promise<Places> {
  const { dir, name } = parse(video);
  const places = placesIn(dir, name);
  for (const path of [places.document, places.slides]) if (await exists(path)) throw inTheWay(path);
  return places;
}

/** For more slides of a lecture in `folder`: the first of `NAME-slides`, `NAME-slides-2` and so on that is free. */
export async function freePlacesFor(video: string, folder: string): Promise<Places> {
  for (let number = 1; ; number++) {
    const places = placesIn(folder, parse(video).name, number > 1 ? `-${number}` : '');
    if (!(await exists(places.slides))) return places;
  }
}

/** A file's path from the document, unless it is outside the document's folder, where `export` does not look. */
export async function pathWithin({ folder }: Places, file: string): Promise<string | undefined> {
  const path = relative(await realpath(folder), join(await realpath(dirname(file)), parse(file).base));
  const parts = path.split(sep);
  return parts[0] === '..' || isAbsolute(path) ? undefined : parts.join('/');
}

/** By its name, or else by an address in which nothing can be misread. */
export const addressOf = (path: string): Pick<Video, 'filename' | 'publishIds'> =>
  survivesAsFilename(path)
    ? { filename: path, publishIds: [] }
    : { publishIds: [{ type: 'url', id: path.split('/').map(encodeURIComponent).join('/') }] };

const failure = (path: string, error: NodeJS.ErrnoException): Error =>
  ['EEXIST', 'ENOTEMPTY', 'ENOTDIR'].includes(error.code ?? '')
    ? inTheWay(path)
    : new Error(`${path} cannot be written: ${reasonOf(error)}.`);

/** It replaces nothing that has appeared meanwhile, except an empty folder. */
export const putSlidesInPlace = (draft: string, { slides }: Places): Promise<void> =>
  rename(draft, slides).catch((error: NodeJS.ErrnoException) => {
    throw failure(slides, error);
  });

/** Moves the finished work into place, the document last: both, or neither. */
export async function putInPlace(draft: { document: string; slides: string }, places: Places): Promise<void> {
  const { document, slides } = places;
  const hasSlides = (await readdir(draft.slides)).length > 0;
  if (hasSlides) await putSlidesInPlace(draft.slides, places);
  await copyFile(draft.document, document, constants.COPYFILE_EXCL).catch(async (error: NodeJS.ErrnoException) => {
    if (hasSlides) await rm(slides, { recursive: true });
    throw failure(document, error);
  });
}
