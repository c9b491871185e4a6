import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeVtt, type Cue } from '../../format/captions/index.js';
import type { MetaCast } from '../../format/model.js';
import { planProgramme, type Programme } from '../../format/timeline/programme.js';
import { serializeMetaCast } from '../../format/write/serialize.js';
import { revisionOf } from '../hash.js';
import { findFeatures } from '../media/ffmpeg.js';
import { makeScratchFolder, withScratchFolder, type Scratch } from '../media/scratch.js';
import { chooseSource } from './choose-source.js';
import type { Also, Extras } from './extras.js';
import { acceptSource, admit, type Admission, type Admitted } from './gate/gate.js';
import type { Media } from './media.js';
import { Sources } from './sources.js';
import { writeVideos } from './write-videos.js';

export interface Job extends Admission {
  /** Of the exported document, without its extension. */
  name: string;
  hls: boolean;
  also: Also[];
  /**
   * For a site that is kept up to date. A video that needs no encoding is then copied, and holds no title or chapters,
   * so that new words leave it as it is.
   */
  forSite?: boolean;
  /** Seconds for which ffmpeg may make no progress. */
  patience?: number;
  onProgress: (task: string, share: number) => void;
}

/** What was written, for a page to show. */
export interface Lecture extends Admitted {
  /** The document's file name without its extension. */
  name: string;
  /** A picture of kept material, by its path in the lecture's folder. */
  poster?: string;
  posterRevision?: string;
  extras?: Extras;
  /** Whether the lecture's folder has this path. A slide that is lost, kept back or on the web is still in the document. */
  hasFile: (path: string) => boolean;
}

export interface WrittenLecture extends Lecture {
  media: Media;
}

/** Of chapters at one time, only the last has a length, and other players list no others. */
export const chapterCues = ({ chapters }: Programme): Cue[] =>
  chapters
    .map(({ item, start, end }, index) => ({ start, end, text: item.title ?? `Chapter ${index + 1}` }))
    .filter(({ start, end }) => end > start);

async function writeDocument(name: string, admitted: Admitted, media: Media, folder: string): Promise<WrittenLecture> {
  const cast = { ...admitted.cast, videos: media.videos };
  await writeFile(join(folder, `${name}.xml`), serializeMetaCast(cast));
  const chapters = chapterCues(admitted.programme);
  if (chapters.length) await writeFile(join(folder, `${name}.chapters.vtt`), writeVtt(chapters));

  const hasFile = (path: string): boolean => existsSync(join(folder, path));
  const slide = cast.items.find(({ image }) => image && hasFile(image))?.image;
  // The poster is a frame of the first video that has a picture, and the videos of a lecture share their revision.
  const { revision } = cast.videos[0]!;
  const frameRevision = media.posterMoment === undefined ? revision : revisionOf(`${revision} ${media.posterMoment}`);
  const posterRevision = media.poster ? frameRevision : slide && cast.revision;
  return { ...admitted, name, cast, media, poster: media.poster ?? slide, posterRevision, hasFile };
}

/**
 * Lends a way to a folder for whole copies of a source. It is the system's and not the export's, so that not even a
 * kill leaves what was cut in a folder that will be uploaded. Few sources need a copy, so it is made on demand.
 */
async function withPrivateFolder<Result>(work: (folder: () => Promise<string>) => Promise<Result>): Promise<Result> {
  let scratch: Scratch | undefined;
  try {
    return await work(async () => (scratch ??= await makeScratchFolder(tmpdir())).path);
  } finally {
    await scratch?.remove();
  }
}

/**
 * Writes a lecture's cut videos, its document and the files that it names into an empty folder, given by its absolute
 * path. All that can be refused is refused before the long work starts. After a failure the caller clears the folder.
 */
export async function writeLecture(job: Job, folder: string, source: MetaCast): Promise<WrittenLecture> {
  const { name, hls, signal, patience, warn, onProgress } = job;
  acceptSource(source, job);
  const features = await findFeatures({ signal, patience });

  async function write(cwd: string, privateFolder: () => Promise<string>): Promise<WrittenLecture> {
    const workspace = { signal, patience, cwd, features };
    const choosing = { sources: new Sources(source, job), workspace, privateFolder, warn };
    const main = await chooseSource(source.videos, choosing);
    const showing = { length: main.recording.length, edited: main.edited };
    const admitted = await admit(source, showing, folder, job);
    const labels = job.forSite
      ? { chapters: [] }
      : { title: admitted.cast.title, chapters: chapterCues(admitted.programme) };
    const making = { ...choosing, cast: source, programme: planProgramme(source, showing), name, labels, folder };
    const media = await writeVideos(main, { ...making, hls, mayCopy: !!job.forSite, onProgress });
    return writeDocument(name, admitted, media, folder);
  }
  return withScratchFolder(folder, (cwd) => withPrivateFolder((privateFolder) => write(cwd, privateFolder)));
}

/** As `writeLecture`, but for the `media`, which were made earlier from the same videos and edit. It needs no ffmpeg. */
export async function rewriteLecture(
  job: Job,
  folder: string,
  source: MetaCast,
  media: Media,
): Promise<WrittenLecture> {
  acceptSource(source, job);
  return writeDocument(job.name, await admit(source, media.source, folder, job), media, folder);
}
