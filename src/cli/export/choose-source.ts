import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MetaCastError } from '../../format/error.js';
import { fileKindOf } from '../../format/file-kinds.js';
import { hostPagesOf, hostReason, isOnlyHosted } from '../../format/hosts.js';
import type { Video, Warning } from '../../format/model.js';
import type { Workspace } from '../media/ffmpeg.js';
import { joinStream, type Locate } from '../media/join-stream.js';
import { isPlaylist } from '../media/playlist.js';
import { probe } from '../media/probe.js';
import type { Recording } from '../media/recording.js';
import { withSteadyClock } from '../media/steady-clock.js';
import { messageOf } from '../messages.js';
import { readPart } from '../resource.js';
import type { Sources } from './sources.js';

/** The video that an export is made from. */
export interface Source {
  name: string;
  /** Of its file, or its playlist. */
  path: string;
  recording: Recording;
  edited: boolean;
  isScreenCapture: boolean;
}

export interface Choosing {
  sources: Sources;
  workspace: Workspace;
  /** Gives the folder for a whole copy of a source, which must not lie among what is published. */
  privateFolder: () => Promise<string>;
  warn: (warning: Warning) => void;
}

interface OnDisk {
  path: string;
  video: Video;
}

/** An original comes before its copies, a picture before sound alone, and a screen capture only when there is nothing else. */
function rankOf({ path, video: { screenCapture, original } }: OnDisk): number {
  return (screenCapture ? 4 : 0) + (fileKindOf(path) === 'sound' ? 2 : 0) + (original ? 0 : 1);
}

function betterFirst({ recording: a }: Source, { recording: b }: Source): number {
  const isWhole = ({ cutOffAt }: Recording): number => Number(cutOffAt === undefined);
  const hasBoth = ({ picture, sounds }: Recording): number => Number(picture !== undefined && sounds.length > 0);
  const pixels = ({ picture }: Recording): number => (picture ? picture.width * picture.height : 0);
  return isWhole(b) - isWhole(a) || hasBoth(b) - hasBoth(a) || pixels(b) - pixels(a) || b.bitRate - a.bitRate;
}

export const isStream = async (path: string): Promise<boolean> =>
  isPlaylist((await readPart(pathToFileURL(path).href, 100)).bytes);

export const locateIn =
  (sources: Sources): Locate =>
  async ({ name, url }) => {
    const { path, reason } = await sources.at(url);
    if (!path) throw new Error(`${name}: ${reason}`);
    return path;
  };

async function open(path: string, { sources, workspace, privateFolder, warn }: Choosing): Promise<Recording> {
  const forCopies = async (): Promise<Workspace> => ({ ...workspace, cwd: await privateFolder() });
  if (!(await isStream(path))) {
    const recording = await probe(path, workspace);
    return recording.jumpingClock ? withSteadyClock(recording, await forCopies()) : recording;
  }

  const url = pathToFileURL(path).href;
  const locate = locateIn(sources);
  const onBadLevel = (reason: string): void =>
    warn({ code: 'video-failed', message: `A level of ${basename(path)} is passed over: ${reason}.` });
  return joinStream({ name: basename(path), url }, { locate, workspace: await forCopies(), onBadLevel }).catch(
    (error) => {
      throw new Error(`${path} could not be read as a video stream: ${messageOf(error)}`);
    },
  );
}

async function bestOf(found: OnDisk[], choosing: Choosing): Promise<Source> {
  const readable: Source[] = [];
  const failures: string[] = [];
  for (const { path, video } of found) {
    try {
      const recording = await open(path, choosing);
      readable.push({
        name: basename(path),
        path,
        recording,
        edited: video.edited,
        isScreenCapture: !!video.screenCapture,
      });
    } catch (error) {
      choosing.workspace.signal.throwIfAborted();
      failures.push(messageOf(error));
    }
  }
  const [best] = readable.sort(betterFirst);
  if (!best) throw new Error(failures.join('\n'));
  for (const message of failures) choosing.warn({ code: 'video-failed', message });
  return best;
}

/** `missing` has the reason for each video that might have been a file. */
function whyNone(videos: Video[], missing: string[]): string {
  const hosted = hostPagesOf(videos).map((page) => `${page.url}: ${hostReason(page)}`);
  const reasons = [...missing, ...hosted].join('; ');
  if (missing.length) return `${reasons}. If the file is in another folder, give --media-base`;
  return reasons ? `${reasons}. Get the video's file, and name it in <filename>` : 'the document names none';
}

/** Of the highest-ranking videos that are on disk, the best. */
export async function chooseSource(videos: Video[], choosing: Choosing): Promise<Source> {
  const found: OnDisk[] = [];
  const reasons: string[] = [];
  for (const video of videos) {
    const { path, reason } = await choosing.sources.video(video);
    if (path) found.push({ path, video });
    else if (!isOnlyHosted(video)) reasons.push(`${video.filename ?? video.publishIds[0]?.id}: ${reason}`);
  }
  if (found.length) {
    const highest = Math.min(...found.map(rankOf));
    const peers = found.filter((each) => rankOf(each) === highest);
    return bestOf(peers, choosing);
  }
  throw new MetaCastError('no-playable-video', `There is no video to export: ${whyNone(videos, reasons)}.`);
}
