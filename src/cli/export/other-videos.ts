// A picture is exported from one of its videos. This looks for what a viewer would have got from the others.
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { MetaCast, Video, Warning } from '../../format/model.js';
import { findEmbeddedCaptions, notAmong, type EmbeddedCaptions } from '../media/embedded-captions.js';
import { readPlaylist } from '../media/join-stream.js';
import { isCutOffMp4 } from '../media/mp4-layout.js';
import { probe } from '../media/probe.js';
import type { Recording } from '../media/recording.js';
import { captionsLeftOutWarning, cutOffWarning, partsWarnings, type Measured } from '../media/warnings.js';
import { isStream, locateIn, type Choosing, type Source } from './choose-source.js';

export interface OtherVideo extends Measured {
  captions: EmbeddedCaptions[];
  /** A stream has none, since only its playlists are read. */
  recording?: Recording;
}

type Contents = Pick<OtherVideo, 'length' | 'captions' | 'recording'>;

async function contentsOfStream(path: string, { sources }: Choosing): Promise<Contents> {
  const locate = locateIn(sources);
  const master = await readPlaylist({ name: basename(path), url: pathToFileURL(path).href }, locate);
  const [level] = master.levels;
  const segments = level ? await readPlaylist(level, locate).catch(() => undefined) : master;
  return { length: segments?.length, captions: master.captions };
}

async function contentsOf(path: string, choosing: Choosing): Promise<Contents> {
  if (await isStream(path)) return contentsOfStream(path, choosing);
  const recording = await probe(path, choosing.workspace);
  const length = recording.cutOffAt === undefined && !recording.jumpingClock ? recording.length : undefined;
  return { length, recording, captions: await findEmbeddedCaptions(path, choosing.workspace) };
}

/** The readable videos on disk that the document names for the same picture as `source`. */
export async function findOtherVideos(source: Source, { videos }: MetaCast, choosing: Choosing): Promise<OtherVideo[]> {
  // One entry may name both a file and a stream.
  const places = videos
    .filter(({ screenCapture = false }) => screenCapture === source.isScreenCapture)
    .flatMap((video): Video[] => [video, { ...video, filename: undefined }]);
  const seen = new Set([source.path]);
  const others: OtherVideo[] = [];
  for (const video of places) {
    const { path } = await choosing.sources.video(video);
    if (!path || seen.has(path)) continue;
    seen.add(path);
    const contents = await contentsOf(path, choosing).catch(() => choosing.workspace.signal.throwIfAborted());
    if (contents) others.push({ name: basename(path), edited: video.edited, ...contents });
  }
  return others;
}

async function captionsOf({ path, recording }: Source, choosing: Choosing): Promise<EmbeddedCaptions[]> {
  if (!(await isStream(path))) return findEmbeddedCaptions(path, choosing.workspace);
  const { captions } = await contentsOfStream(path, choosing);
  const { picture } = recording;
  return captions.length || !picture ? captions : findEmbeddedCaptions(picture.path, choosing.workspace);
}

/** Warnings of the end, the parts and the captions that an export of `source` lacks. */
export async function lossesOf(
  source: Source,
  others: OtherVideo[],
  cast: MetaCast,
  choosing: Choosing,
): Promise<Warning[]> {
  const { name, path, edited, recording } = source;
  const { length, cutOffAt } = recording;
  const lostEnd = cutOffAt === undefined && (await isCutOffMp4(path)) ? [cutOffWarning(name, length)] : [];
  const captioned = [{ name, captions: await captionsOf(source, choosing) }, ...others];
  const lostCaptions = captioned
    .filter(({ captions }) => notAmong(cast.captions, captions).length > 0)
    .map(({ name }) => captionsLeftOutWarning(name));
  return [...lostEnd, ...partsWarnings({ name, edited, length }, others), ...lostCaptions];
}
