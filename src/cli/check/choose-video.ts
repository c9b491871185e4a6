import { safeUrl } from '../../format/addresses.js';
import { rankVideos, type Candidate, type Rejection } from '../../format/candidates.js';
import { MetaCastError } from '../../format/error.js';
import type { Video, Warning } from '../../format/model.js';
import { isWebUrl } from '../arguments.js';
import { partsWarnings, soundOnScreenWarning, type Measured } from '../media/warnings.js';
import { reasonOf } from '../messages.js';
import { readPart } from '../resource.js';
import { hasSecondPicture } from '../second-picture.js';
import type { Checking } from './checking.js';
import { inspectVideo } from './inspect-video.js';
import { located, shown } from './places.js';
import { NeedsTranscoding, pictureRank, type VideoFacts } from './video-facts.js';

export type ChosenVideo = Candidate & VideoFacts;

export interface ChosenVideos {
  main: ChosenVideo;
  /** The second picture. */
  screen?: ChosenVideo;
}

export class NoPlayableVideo extends MetaCastError {
  constructor(
    reasons: string[],
    /** Whether one of the videos is there, and only of the wrong kind. */
    readonly needsTranscoding: boolean,
  ) {
    super('no-playable-video', `No video plays: ${reasons.join('; ') || 'the document names none'}.`);
  }
}

const baseOf = ({ mediaBase, base }: Checking): string => mediaBase ?? base;

function rank(videos: Video[], checking: Checking): ReturnType<typeof rankVideos> {
  const base = baseOf(checking);
  const locate = (address?: string): string | undefined => address && located(address, base);
  const locatedVideos = videos.map((video) => ({
    ...video,
    filename: locate(video.filename),
    publishIds: video.publishIds.map(({ type, id }) => ({ type, id: type === 'url' ? located(id, base) : id })),
  }));
  const template = (type: string): string | undefined => locate(checking.templates.get(type));
  return rankVideos({ videos: locatedVideos }, { base, template, canPlay: (type) => type !== 'video/ogg' });
}

async function factsOf(url: string, { offline }: Checking): Promise<VideoFacts> {
  if (!offline || !isWebUrl(url)) return inspectVideo(url);
  const message = `The video ${url} is on the web, and was not checked.`;
  return { seekable: true, warnings: [{ code: 'unchecked-video', message }] };
}

/** Whether any of the videos that were passed over for their names is there. Those on the web get no request. */
async function isAnyOnDisk(rejected: Rejection[], base: string): Promise<boolean> {
  for (const { url } of rejected.filter(({ url }) => url.startsWith('file:') && safeUrl(url, base))) {
    if ((await readPart(url, 1).catch(() => undefined))?.bytes.length) return true;
  }
  return false;
}

/** How the copies of one picture fare. All are looked at, since the others are the fallbacks of the first. */
interface Outcome {
  chosen?: ChosenVideo;
  /** Those that play too. */
  others: ChosenVideo[];
  failures: string[];
  rejected: Rejection[];
  needsTranscoding: boolean;
}

async function tryCopies(videos: Video[], checking: Checking): Promise<Outcome> {
  const { candidates, rejected } = rank(videos, checking);
  const playable: ChosenVideo[] = [];
  const failures: string[] = [];
  let needsTranscoding = false;
  for (const candidate of candidates) {
    const { url } = candidate;
    try {
      playable.push({ ...candidate, ...(await factsOf(url, checking)) });
    } catch (error) {
      failures.push(`${shown(url)}: ${reasonOf(error)}`);
      needsTranscoding ||= error instanceof NeedsTranscoding;
    }
  }
  // As in the player, sound alone comes last.
  const rankOf = (video: ChosenVideo): number =>
    pictureRank(video.kind === 'sound' ? { ...video, picture: 'absent' } : video);
  const [chosen, ...others] = playable.sort((a, b) => rankOf(a) - rankOf(b));
  return { chosen, others, failures, rejected, needsTranscoding };
}

const reasonsOf = ({ failures, rejected }: Outcome): string[] => [
  ...failures,
  ...rejected.map(({ url, reason }) => `${shown(url)}: ${reason}`),
];

const measured = ({ url, length, edited }: ChosenVideo): Measured => ({ name: shown(url), length, edited });

const warningsOf = ({ chosen, others }: Outcome): Warning[] =>
  chosen ? [...chosen.warnings, ...partsWarnings(measured(chosen), others.map(measured))] : [];

/** The videos that the player would end up with. */
export async function chooseVideos(checking: Checking): Promise<ChosenVideos> {
  const { cast, warnings } = checking;
  const cameras = cast.videos.filter(({ screenCapture }) => !screenCapture);
  const captures = cast.videos.filter(({ screenCapture }) => screenCapture);
  const camera = await tryCopies(cameras, checking);
  const capture = await tryCopies(captures, checking);

  const main = camera.chosen ?? capture.chosen;
  if (!main) {
    const isWrongKind = camera.needsTranscoding || capture.needsTranscoding;
    const needsTranscoding =
      isWrongKind || (await isAnyOnDisk([...camera.rejected, ...capture.rejected], baseOf(checking)));
    throw new NoPlayableVideo([...reasonsOf(camera), ...reasonsOf(capture)], needsTranscoding);
  }
  const wantsScreen = camera.chosen !== undefined && hasSecondPicture(cast);
  const screen = wantsScreen ? capture.chosen : undefined;
  const isScreenLost = wantsScreen && !screen;
  const found = [...warningsOf(camera), ...(screen || !camera.chosen ? warningsOf(capture) : [])];
  if (camera.chosen?.hasSound === false && capture.chosen?.hasSound) {
    found.push(soundOnScreenWarning(shown(main.url), shown(capture.chosen.url)));
  }
  for (const { code, message } of found) warnings.add(code, message);
  for (const failure of [...camera.failures, ...(isScreenLost ? [] : capture.failures)]) {
    warnings.add('video-failed', `A video will not play: ${failure}.`);
  }
  if (isScreenLost) {
    warnings.add('screen-failed', `The screen capture will not show: ${reasonsOf(capture).join('; ')}.`);
  }
  if (cameras.length && !camera.chosen) {
    const message = `Only the screen capture ${shown(main.url)} plays: the speaker is not seen, and perhaps not heard.`;
    warnings.add('only-screen-capture', message);
  }
  return { main, screen };
}
