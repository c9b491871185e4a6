// A stamp is a hash of all that a part of the site was made from. It tells whether that has changed, and not what it was.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { MetaCast } from '../../format/model.js';
import { planProgramme } from '../../format/timeline/programme.js';
import { mayHideACut } from '../../format/warnings.js';
import type { ExportOptions } from '../export/flags.js';
import { withheldFiles } from '../export/gate/files.js';
import type { KnownLectures } from '../export/gate/known-lectures.js';
import { PLAYLIST_DEPTH, playlistAt, Sources } from '../export/sources.js';
import { stampOf } from '../hash.js';
import { hasSecondPicture } from '../second-picture.js';

/** To be raised only when every site must have its videos made again. */
const VIDEO_RECIPE = 1;

const textAt = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');

const codeIn = (folder: string): string[] =>
  readdirSync(new URL(folder, import.meta.url), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .sort()
    .map((name) => textAt(folder + name));

/**
 * Of the code that writes all but the videos; installed from git, that changes without a new version number. When it
 * changes, all pages, documents and captions are written again, and those that come out the same are left alone.
 */
export const PAGE_WRITER = stampOf(
  (JSON.parse(textAt('../../../../package.json')) as { version: string }).version,
  textAt('../../../metacast-site.js'),
  textAt('../../../metacast-site-page.js'),
  ['../site/', '../export/', '../../format/', '../../ui/locales/'].map(codeIn),
);

/** As for make and rsync, a file is the same while its size and time are. It is not awaited: an archive has very many. */
function stateOf(url = ''): number[] | undefined {
  try {
    const stats = url.startsWith('file:') ? statSync(new URL(url), { throwIfNoEntry: false }) : undefined;
    return stats && [stats.size, stats.mtimeMs];
  } catch {
    return undefined;
  }
}

/** The state of a video's file and, for a stream, of the files that it is made of. */
async function stateOfVideo(path: string | undefined, sources: Sources, depth = PLAYLIST_DEPTH): Promise<unknown> {
  if (!path) return;
  const url = pathToFileURL(path).href;
  const playlist = depth ? await playlistAt(path) : undefined;
  if (!playlist) return stateOf(url);

  const { levels, sounds, headers, segments } = playlist;
  const states: unknown[] = [url, ...[...headers, ...segments].map((piece) => piece.url)].map(stateOf);
  for (const track of [...levels, ...sounds]) {
    states.push(await stateOfVideo((await sources.at(track.url)).path, sources, depth - 1));
  }
  return states;
}

type Stamping = ExportOptions & { baseUrl?: string; known: KnownLectures; twins?: string[] };

/** The stamp of an edit that cuts nothing. */
export const UNCUT = stampOf([{ from: 0, to: Infinity, start: 0, end: Infinity }], []);

export interface LectureStamps {
  /** Of what is cut. */
  edit: string;
  /** Of all that the videos are made from. */
  videos: string;
  /** Of all that the lecture's folder is made from. */
  whole: string;
}

/** @throws {MetaCastError} `empty-edit` when nothing is kept. */
export async function lectureStamps(cast: MetaCast, file: string, options: Stamping): Promise<LectureStamps> {
  const { hls, also, downloads, force, baseUrl, known, twins = [] } = options;
  const sources = new Sources(cast, { ...options, file });
  const kept = planProgramme(cast).timeline.segments;
  const lostEditPoints = cast.warnings.filter(mayHideACut).map(({ message }) => message);

  const onDisk: unknown[] = [];
  for (const video of cast.videos) {
    const state = await stateOfVideo((await sources.video(video)).path, sources);
    if (state) onDisk.push([video.original, video.edited, video.screenCapture, state]);
  }
  const videos = stampOf(VIDEO_RECIPE, kept, onDisk, hasSecondPicture(cast), hls);
  const assets = sources.assetUrls().map(stateOf);
  const isForced = force && lostEditPoints.length > 0;
  const withheld = await withheldFiles(cast, sources, { known, downloads });
  // A twin may have got a cut that this form lacks, and the run must then list that.
  const ofTwins = twins.map((twin) => stateOf(pathToFileURL(twin).href));
  return {
    edit: stampOf(kept, lostEditPoints),
    videos,
    whole: stampOf(PAGE_WRITER, cast, videos, assets, withheld, ofTwins, isForced, baseUrl, also),
  };
}
