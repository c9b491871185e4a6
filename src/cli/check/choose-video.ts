import { rankVideos, type Candidate, type Rejection } from '../../format/candidates.js';
import { MetaCastError } from '../../format/error.js';
import type { Video } from '../../format/model.js';
import { isWebUrl } from '../arguments.js';
import { reasonOf } from '../messages.js';
import { readPart } from '../resource.js';
import type { Checking } from './checking.js';
import { inspectVideo } from './inspect-video.js';
import { located, shown } from './places.js';
import { NeedsTranscoding, type VideoFacts } from './video-facts.js';

export type ChosenVideo = Candidate & VideoFacts;

export class NoPlayableVideo extends MetaCastError {
  constructor(
    reasons: string[],
    /** Whether one of the videos is there, and only of the wrong kind. */
    readonly needsTranscoding: boolean,
  ) {
    super('no-playable-video', `No video plays: ${reasons.join('; ') || 'the document names none'}.`);
  }
}

const rank = (videos: Video[], { base, mediaBase, templates }: Checking): ReturnType<typeof rankVideos> =>
  rankVideos(
    { videos },
    { base: mediaBase ?? base, template: (type) => templates.get(type), canPlay: (type) => type !== 'video/ogg' },
  );

async function factsOf(url: string, { offline }: Checking): Promise<VideoFacts> {
  if (!offline || !isWebUrl(url)) return inspectVideo(url);
  const message = `The video ${url} is on the web, and was not checked.`;
  return { seekable: true, warnings: [{ code: 'unchecked-video', message }] };
}

/** Whether any of the videos that were passed over for their names is there. Those on the web get no request. */
async function isAnyOnDisk(rejected: Rejection[]): Promise<boolean> {
  for (const { url } of rejected.filter(({ url }) => url.startsWith('file:///'))) {
    if ((await readPart(url, 1).catch(() => undefined))?.bytes.length) return true;
  }
  return false;
}

function isCameraMissing(chosen: Candidate, checking: Checking): boolean {
  const cameras = checking.cast.videos.filter(({ screenCapture }) => !screenCapture);
  return cameras.length > 0 && !rank(cameras, checking).candidates.some(({ url }) => located(url) === chosen.url);
}

/** The video that the player would end up with. The others are looked at too, since they are its fallbacks. */
export async function chooseVideo(checking: Checking): Promise<ChosenVideo> {
  const { cast, warnings } = checking;
  const { candidates, rejected } = rank(cast.videos, checking);
  const playable: ChosenVideo[] = [];
  const failures: string[] = [];
  let needsTranscoding = false;
  for (const candidate of candidates) {
    const url = located(candidate.url);
    try {
      playable.push({ ...candidate, ...(await factsOf(url, checking)), url });
    } catch (error) {
      failures.push(`${shown(url)}: ${reasonOf(error)}`);
      needsTranscoding ||= error instanceof NeedsTranscoding;
    }
  }

  const chosen = playable.find(({ isPictureRare }) => !isPictureRare) ?? playable[0];
  if (!chosen) {
    const reasons = [...failures, ...rejected.map(({ url, reason }) => `${shown(url)}: ${reason}`)];
    throw new NoPlayableVideo(reasons, needsTranscoding || (await isAnyOnDisk(rejected)));
  }
  for (const { code, message } of chosen.warnings) warnings.add(code, message);
  for (const failure of failures) warnings.add('video-failed', `A video will not play: ${failure}.`);
  if (isCameraMissing(chosen, checking)) {
    const message = `Only the screen capture ${shown(chosen.url)} plays: the speaker is not seen, and perhaps not heard.`;
    warnings.add('only-screen-capture', message);
  }
  return chosen;
}
