// A stamp is a hash of all that a part of the site was made from. It tells whether that has changed, and not what it was.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { MetaCast } from '../../format/model.js';
import { MAX_BYTES } from '../../format/read/limits.js';
import { planProgramme } from '../../format/timeline/programme.js';
import { mayHideACut } from '../../format/warnings.js';
import type { ExportOptions } from '../export/flags.js';
import { Sources } from '../export/sources.js';
import { isPlaylist, parsePlaylist } from '../media/playlist.js';
import { readPart } from '../resource.js';
import { hasSecondPicture } from '../second-picture.js';

/** To be raised only when every site must have its videos made again. */
const VIDEO_RECIPE = 1;
/** A master playlist, and those of its levels. */
const PLAYLIST_DEPTH = 2;

export const stampOf = (...facts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 24);

const textAt = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');

/**
 * Of the code that writes the pages; installed from git, that changes without a new version number. When it changes, all
 * pages are written again, and those that come out the same are left alone.
 */
export const PAGE_WRITER = stampOf(
  (JSON.parse(textAt('../../../../package.json')) as { version: string }).version,
  textAt('../../../metacast-site.js'),
  readdirSync(new URL('../site/', import.meta.url))
    .filter((name) => name.endsWith('.js'))
    .sort()
    .map((name) => textAt(`../site/${name}`)),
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
  const head = await readPart(url, 100).catch(() => undefined);
  if (!head || !depth || !isPlaylist(head.bytes)) return stateOf(url);

  const { levels, sounds, headers, segments } = parsePlaylist((await readPart(url, MAX_BYTES)).bytes.toString(), url);
  const states: unknown[] = [url, ...[...headers, ...segments].map((piece) => piece.url)].map(stateOf);
  for (const playlist of [...levels, ...sounds]) {
    states.push(await stateOfVideo((await sources.at(playlist.url)).path, sources, depth - 1));
  }
  return states;
}

export interface LectureStamps {
  /** Of what is cut. */
  edit: string;
  /** Of all that the videos are made from. */
  videos: string;
  /** Of all that the lecture's folder is made from. */
  whole: string;
}

/** @throws {MetaCastError} `empty-edit` when nothing is kept. */
export async function lectureStamps(
  cast: MetaCast,
  file: string,
  options: ExportOptions & { baseUrl?: string },
): Promise<LectureStamps> {
  const { hls, downloads, force, baseUrl } = options;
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
  return {
    edit: stampOf(kept, lostEditPoints),
    videos,
    whole: stampOf(PAGE_WRITER, cast, videos, assets, downloads, isForced, baseUrl),
  };
}
