import { rename, writeFile } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeVtt, type Cue } from '../../format/captions/index.js';
import type { MetaCast, Warning } from '../../format/model.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { planProgramme, type Programme } from '../../format/timeline/programme.js';
import { mayHideACut } from '../../format/warnings.js';
import { lateClockWarning } from '../media/origin.js';
import { applyEdits } from '../../format/write/apply-edits.js';
import { serializeMetaCast } from '../../format/write/serialize.js';
import { folderUrl } from '../arguments.js';
import { withBackupVideos } from '../backup-videos.js';
import { findFeatures, type Workspace } from '../media/ffmpeg.js';
import { withScratchFolder } from '../media/staging.js';
import { writeStream } from '../media/write-stream.js';
import { readDocument } from '../resource.js';
import { Assets } from './assets.js';
import { chooseSource } from './choose-source.js';
import { cutVideo } from './cut/cut-video.js';
import type { Track } from './page.js';
import { Sources, type Places } from './sources.js';

export interface Job extends Places {
  hls: boolean;
  downloads: boolean;
  /** Go on in spite of an edit point that could not be read. */
  force: boolean;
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

/** The document has an edit point that could not be read, so an export might publish what was meant to be cut. */
export class LostEditPointError extends Error {
  constructor(readonly warnings: Warning[]) {
    super('An edit point could not be read, so what it was meant to cut would be published.');
  }
}

const VIDEO = 'video.mp4';
const STREAM_FOLDER = 'hls';
const PLAYLIST = `${STREAM_FOLDER}/stream.m3u8`;

/** A name that a document can hold: reading one trims and joins white space, and takes `\` and `blob:` for syntax. */
function videoNameFor(name: string): string {
  const plain = name
    .replace(/[\s\p{Control}]+/gu, ' ')
    .trim()
    .replace(/[\\\p{Noncharacter_Code_Point}]|(?<=^blob):/giu, '_');
  return `${plain || 'video'}.mp4`;
}

/** Of chapters at one time, only the last has a length, and other players list no others. */
const chapterCues = ({ chapters }: Programme): Cue[] =>
  chapters
    .map(({ item, start, end }, index) => ({ start, end, text: item.title ?? `Chapter ${index + 1}` }))
    .filter(({ start, end }) => end > start);

async function readSource({ file, mediaBase, force, warn }: Job): Promise<MetaCast> {
  const url = pathToFileURL(file).href;
  const cast = parseMetaCast((await readDocument(url)).bytes);
  const refusals = force ? [] : cast.warnings.filter(mayHideACut);
  cast.warnings.filter((warning) => !refusals.includes(warning)).forEach(warn);
  if (refusals.length) throw new LostEditPointError(refusals);
  return withBackupVideos(cast, folderUrl(mediaBase ?? dirname(file)));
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

async function write(job: Job, source: MetaCast, folder: string, workspace: Workspace): Promise<Lecture> {
  const { signal, warn } = job;
  const sources = new Sources(source, job);
  const { name: sourceName, recording, edited } = await chooseSource(source.videos, { sources, workspace, warn });
  const programme = planProgramme(source, { length: recording.length, edited });
  programme.warnings.forEach(warn);
  if (recording.hasLateClock) warn(lateClockWarning(sourceName));

  const { name } = parse(job.file);
  const filename = videoNameFor(name);
  const cast = applyEdits(source, { filename, length: recording.length, edited });
  const tracks = await gather(job, new Assets({ sources, draft: folder, signal, warn }), source, cast, programme);

  const labels = { title: cast.title, chapters: chapterCues(programme) };
  const onProgress = (share: number): void => job.onProgress(`Encoding ${sourceName}`, share);
  const timeline = programme.videoTimeline;
  await cutVideo({ recording, name: sourceName, timeline, labels, workspace, warn, onProgress }, VIDEO);
  if (job.hls) {
    await writeStream(VIDEO, PLAYLIST, workspace);
    await rename(join(workspace.cwd, STREAM_FOLDER), join(folder, STREAM_FOLDER));
    cast.videos[0]!.publishIds.push({ type: 'url', id: PLAYLIST });
  }
  await rename(join(workspace.cwd, VIDEO), join(folder, filename));

  await writeFile(join(folder, `${name}.xml`), serializeMetaCast(cast));
  if (labels.chapters.length) await writeFile(join(folder, `${name}.chapters.vtt`), writeVtt(labels.chapters));
  return { name, cast, tracks, programme };
}

/**
 * Writes a lecture's cut video, its document and the files that it names into an empty folder, given by its absolute
 * path. All that can be refused is refused before the long work starts. After a failure the caller clears the folder.
 */
export async function writeLecture(job: Job, folder: string): Promise<Lecture> {
  const { signal, patience } = job;
  const source = await readSource(job);
  const features = await findFeatures({ signal, patience });
  return withScratchFolder(folder, (cwd) => write(job, source, folder, { signal, patience, cwd, features }));
}
