import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeVtt, type Cue } from '../../format/captions/index.js';
import type { MetaCast, Warning } from '../../format/model.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { planProgramme, type Programme, type Showing } from '../../format/timeline/programme.js';
import { mayHideACut } from '../../format/warnings.js';
import { applyEdits } from '../../format/write/apply-edits.js';
import { serializeMetaCast } from '../../format/write/serialize.js';
import { folderUrl } from '../arguments.js';
import { withBackupVideos } from '../backup-videos.js';
import { findFeatures } from '../media/ffmpeg.js';
import { withScratchFolder } from '../media/staging.js';
import { readDocument } from '../resource.js';
import { Assets, type Track } from './assets.js';
import { chooseSource } from './choose-source.js';
import { Sources, type Places } from './sources.js';
import { writeVideos, type Media } from './write-videos.js';

export interface Job extends Places {
  hls: boolean;
  downloads: boolean;
  /** Go on in spite of an edit point that could not be read. */
  force: boolean;
  /**
   * For a site that is kept up to date. A video that needs no encoding is then copied, and holds no title or chapters,
   * so that new words leave it as it is.
   */
  forSite?: boolean;
  signal: AbortSignal;
  /** Seconds for which ffmpeg may make no progress. */
  patience?: number;
  warn: (warning: Warning) => void;
  onProgress: (task: string, share: number) => void;
}

/** What was written, for a page to show. */
export interface Lecture {
  /** The document's file name without its extension. */
  name: string;
  cast: MetaCast;
  tracks: Track[];
  programme: Programme;
  /** A picture of kept material, by its path in the lecture's folder. */
  poster?: string;
}

type Draft = Omit<Lecture, 'poster'>;

export interface WrittenLecture extends Lecture {
  media: Media;
}

/** The document has an edit point that could not be read, so an export might publish what was meant to be cut. */
export class LostEditPointError extends Error {
  constructor(readonly warnings: Warning[]) {
    super('An edit point could not be read, so what it was meant to cut would be published.');
  }
}

/** Of chapters at one time, only the last has a length, and other players list no others. */
const chapterCues = ({ chapters }: Programme): Cue[] =>
  chapters
    .map(({ item, start, end }, index) => ({ start, end, text: item.title ?? `Chapter ${index + 1}` }))
    .filter(({ start, end }) => end > start);

export async function readSource({ file, mediaBase }: Places): Promise<MetaCast> {
  const cast = parseMetaCast((await readDocument(pathToFileURL(file).href)).bytes);
  return withBackupVideos(cast, folderUrl(mediaBase ?? dirname(file)));
}

/** Passes on the document's warnings, and throws for those that forbid an export. */
function acceptSource(source: MetaCast, { force, warn }: Job): void {
  const refusals = force ? [] : source.warnings.filter(mayHideACut);
  source.warnings.filter((warning) => !refusals.includes(warning)).forEach(warn);
  if (refusals.length) throw new LostEditPointError(refusals);
}

/** Copies the files that the exported document names, and points it at the copies. */
async function gather(
  job: Job,
  assets: Assets,
  source: MetaCast,
  cast: MetaCast,
  { timeline }: Programme,
): Promise<Track[]> {
  for (const [index, item] of cast.items.entries()) cast.items[index] = await assets.slide(item);

  const tracks: Track[] = [];
  for (const caption of cast.captions) {
    const track = await assets.track(caption, timeline);
    if (track) tracks.push(track);
  }
  cast.captions = tracks;

  const offered = job.downloads ? cast.downloads : [];
  const cuts = offered.length > 0 && source.type !== 'video' && source.items.some(({ editPoint }) => editPoint);
  const withheld = cuts ? await assets.uncutFiles(source, job.file) : new Set<string>();
  cast.downloads = [];
  for (const download of offered) {
    const copied = await assets.download(download, withheld);
    if (!copied) continue;
    cast.downloads.push(copied);
    const message = `The download "${download.path}" is offered whole; if it shows what was cut, use --no-downloads.`;
    if (cuts) job.warn({ code: 'uncut-download', message });
  }
  return tracks;
}

/** A lecture that lacks only its media, and the document that names them. */
async function writeAssets(job: Job, source: MetaCast, showing: Showing, folder: string): Promise<Draft> {
  const { signal, warn } = job;
  const programme = planProgramme(source, showing);
  programme.warnings.forEach(warn);
  const { name } = parse(job.file);
  const cast = applyEdits(source, showing);
  const assets = new Assets({ sources: new Sources(source, job), draft: folder, signal, warn });
  const tracks = await gather(job, assets, source, cast, programme);
  const chapters = chapterCues(programme);
  if (chapters.length) await writeFile(join(folder, `${name}.chapters.vtt`), writeVtt(chapters));
  return { name, cast, tracks, programme };
}

async function writeDocument(draft: Draft, media: Media, folder: string): Promise<WrittenLecture> {
  const cast = { ...draft.cast, videos: media.videos };
  await writeFile(join(folder, `${draft.name}.xml`), serializeMetaCast(cast));
  const slide = cast.items.find(({ image }) => image && existsSync(join(folder, image)))?.image;
  return { ...draft, cast, media, poster: media.poster ?? slide };
}

/**
 * Writes a lecture's cut videos, its document and the files that it names into an empty folder, given by its absolute
 * path. All that can be refused is refused before the long work starts. After a failure the caller clears the folder.
 */
export async function writeLecture(job: Job, folder: string, source?: MetaCast): Promise<WrittenLecture> {
  const { signal, patience, warn } = job;
  const cast = source ?? (await readSource(job));
  acceptSource(cast, job);
  const features = await findFeatures({ signal, patience });
  return withScratchFolder(folder, async (cwd) => {
    const workspace = { signal, patience, cwd, features };
    const choosing = { sources: new Sources(cast, job), workspace, warn };
    const main = await chooseSource(cast.videos, choosing);
    const draft = await writeAssets(job, cast, { length: main.recording.length, edited: main.edited }, folder);
    const { name, programme } = draft;
    const labels = job.forSite ? { chapters: [] } : { title: cast.title, chapters: chapterCues(programme) };
    const making = { ...choosing, cast, programme, name, labels, folder, onProgress: job.onProgress };
    return writeDocument(draft, await writeVideos(main, { ...making, hls: job.hls, mayCopy: !!job.forSite }), folder);
  });
}

/** As `writeLecture`, but for the `media`, which were made earlier from the same videos and edit. It needs no ffmpeg. */
export async function rewriteLecture(
  job: Job,
  folder: string,
  source: MetaCast,
  media: Media,
): Promise<WrittenLecture> {
  acceptSource(source, job);
  return writeDocument(await writeAssets(job, source, media.source, folder), media, folder);
}
