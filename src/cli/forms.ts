// One lecture may lie in a folder in several forms, which are twins. They need not have the same cuts.
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { SAVED_COPY } from '../format/read/recognise.js';
import { videoNames } from '../format/video-names.js';
import { readSource } from './export/read-source.js';

/** The editor's copy has the newest cuts. The format's own tools save the others, and some of their JSON has lost its edit points. */
const BEST_FIRST = [SAVED_COPY, '.xml', '.metacast', '.json', '.js'];

/** Below 0 if the first form is the better. */
export const compareForms = (a: string, b: string): number => BEST_FIRST.indexOf(a) - BEST_FIRST.indexOf(b);

export const withoutExtension = (path: string): string => path.slice(0, path.length - extname(path).length);

interface Likeness {
  /** The title and the date, even if both lack one. */
  facts: boolean;
  video: boolean;
  /** Whether the facts alone tell. The lectures of a series may share a title, and have no date. */
  areFactsTelling: boolean;
}

/** What two documents have in common. Nothing is known if one cannot be read. */
export async function likenessOf(...files: [string, string]): Promise<Likeness | undefined> {
  const [a, b] = await Promise.all(files.map((file) => readSource({ file }).catch(() => undefined)));
  if (!a || !b) return;
  const names = videoNames(a);
  const otherNames = videoNames(b);
  return {
    facts: a.title === b.title && a.creation === b.creation,
    video: otherNames.some((name) => names.includes(name)),
    areFactsTelling: a.creation !== undefined || !names.length || !otherNames.length,
  };
}

/** Tells the editor's copy from a lecture that is only named like one, as `web-2.0.xml` beside `web.xml`. */
export async function isCopyOf(copy: string, original: string): Promise<boolean | undefined> {
  const likeness = await likenessOf(copy, original);
  return likeness && (likeness.video || (likeness.facts && likeness.areFactsTelling));
}

/** The copy of a document that the editor has saved beside it, if there is one. */
export async function savedCopyOf(file: string): Promise<string | undefined> {
  const copy = withoutExtension(file) + SAVED_COPY;
  return existsSync(copy) && (await isCopyOf(copy, file)) !== false ? copy : undefined;
}
