import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fingerprintOf } from '../../fingerprint.js';
import { revisionOf } from '../../hash.js';
import { findFeatures, type Features } from '../../media/ffmpeg.js';
import { MissingProgramError } from '../../media/program.js';
import { withScratchFolder } from '../../media/scratch.js';
import type { Extra, ExtraRecord, ExtraRecords, Extras } from '../extras.js';
import type { WrittenLecture } from '../write-lecture.js';
import type { ExtrasJob, Materials, Recipe } from './recipe.js';
import { coverRecipe, thumbnailRecipe } from './small-pictures.js';
import { soundRecipe } from './sound.js';
import { videoRecipe } from './video.js';

/** What an earlier run has made from the same videos. */
export interface Earlier {
  /** It holds those videos too. */
  folder: string;
  records: ExtraRecords;
}

export interface WrittenExtras {
  extras: Extras;
  records: ExtraRecords;
  /** The paths of the earlier run's files that are still right. They are not written again. */
  kept: string[];
}

function materialsOf(lecture: WrittenLecture, job: ExtrasJob, folder: string, videoFolder: string): Materials {
  const running = { signal: job.signal, patience: job.patience };
  let found: Features | undefined;
  const withWorkspace: Materials['withWorkspace'] = async (work) => {
    const features = (found ??= await findFeatures(running));
    return withScratchFolder(folder, (cwd) => work({ ...running, cwd, features }));
  };
  return { lecture, job, folder, videoFolder, withWorkspace };
}

async function describe(path: string, stamp: string, folder: string): Promise<Extra> {
  const file = join(folder, path);
  // A fingerprint alone would miss a new word in the captions of a long video.
  return { path, revision: revisionOf(stamp, await fingerprintOf(file)), bytes: (await stat(file)).size };
}

/** There is no record of what could not be tried, so it is tried when the lecture is next worked on. */
async function follow(recipe: Recipe, folder: string, earlier?: ExtraRecord): Promise<ExtraRecord | undefined> {
  const { stamp, pictureStamp } = recipe;
  try {
    const path = await recipe.make(earlier);
    return { stamp, pictureStamp, file: path === undefined ? undefined : await describe(path, stamp, folder) };
  } catch (error) {
    if (!recipe.isOptional || !(error instanceof MissingProgramError)) throw error;
  }
}

/** Writes into a lecture's folder the extras that the job asks for, but for those that an `earlier` run has made. */
export async function writeExtras(
  lecture: WrittenLecture,
  job: ExtrasJob,
  folder: string,
  earlier?: Earlier,
): Promise<WrittenExtras> {
  const materials = materialsOf(lecture, job, folder, earlier?.folder ?? folder);
  const written: WrittenExtras = { extras: {}, records: {}, kept: [] };

  async function add(kind: keyof Extras, recipe: Recipe): Promise<void> {
    const before = earlier?.records[kind];
    const record = before?.stamp === recipe.stamp ? before : await follow(recipe, folder, before);
    if (record) written.records[kind] = record;
    if (!record?.file) return;
    written.extras[kind] = record.file;
    if (record === before) written.kept.push(record.file.path);
  }

  if (job.also.includes('sound')) await add('sound', soundRecipe(materials));
  if (job.also.includes('video')) await add('video', await videoRecipe(materials));
  if (job.forSite) await add('thumbnail', await thumbnailRecipe(materials));
  if (job.forSite && written.extras.sound) await add('cover', await coverRecipe(materials));
  return written;
}
