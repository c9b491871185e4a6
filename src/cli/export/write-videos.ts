import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import type { MetaCast, Video } from '../../format/model.js';
import { compact } from '../../format/read/fields.js';
import { planProgramme, type Programme } from '../../format/timeline/programme.js';
import { Timeline, type SourceTime, type Stretch } from '../../format/timeline/timeline.js';
import { asFilename } from '../filenames.js';
import { fingerprintOf } from '../fingerprint.js';
import { revisionOf } from '../hash.js';
import { findCheckpoints } from '../media/checkpoints.js';
import { canBeCopied, copyVideo } from '../media/copy-video.js';
import { betterSound, hasTheOnlySound } from '../media/heard-sound.js';
import { mux, type Labels } from '../media/mux.js';
import { lateClockWarning } from '../media/origin.js';
import { writePoster } from '../media/poster.js';
import { DamagedRecordingError } from '../media/recording.js';
import { writeStream } from '../media/stream/write-stream.js';
import { soundOnScreenWarning } from '../media/warnings.js';
import { messageOf } from '../messages.js';
import { hasSecondPicture } from '../second-picture.js';
import { chooseSource, type Choosing, type Source } from './choose-source.js';
import { cutVideo } from './cut/cut-video.js';
import { hasCuts } from './gate/holdings.js';
import { editedVideoDoubts } from './gate/review.js';
import type { Media } from './media.js';
import { findOtherVideos, lossesOf, type OtherVideo } from './other-videos.js';
import { posterMoment } from './poster.js';

export interface Making extends Choosing {
  cast: MetaCast;
  programme: Programme;
  /** The document's file name without its extension. */
  name: string;
  labels: Labels;
  hls: boolean;
  mayCopy: boolean;
  /** The lecture's folder. */
  folder: string;
  onProgress: (task: string, share: number) => void;
}

/** The camera or the screen, and what is made of it. */
interface Picture {
  source: Source;
  /** Between the source's own clock and the edited clock. */
  timeline: Timeline;
  labels: Labels;
  /** The name of its MP4 in the workspace, and of its playlist, without their extensions. */
  id: string;
  filename: string;
}

const STREAM_FOLDER = 'hls';
const POSTER = 'poster.jpg';
/** Seconds by which a screen capture may be longer or shorter than the lecture, and still be copied as it is. */
const SAME_LENGTH = 1;

export const stemOf = ({ name }: { name: string }): string => asFilename(name) || 'video';

/** What the edit keeps of a screen capture, for as long as the lecture lasts. One that ends early stands still. */
function screenTimeline({ edited }: Source, { timeline, duration }: Programme): Timeline {
  const stretch = (from: number, to: number): Stretch => ({ from: from as SourceTime, to: to as SourceTime });
  if (edited) return new Timeline([stretch(0, duration)]);
  const within = timeline.segments.filter(({ start }) => start < duration);
  return new Timeline(within.map(({ from, to, start }) => stretch(from, Math.min(to, from + duration - start))));
}

function isUncut({ source: { recording, edited }, timeline }: Picture, cast: MetaCast): boolean {
  const { length } = recording;
  const [first] = edited ? timeline.segments : planProgramme(cast).timeline.segments;
  const isAllKept = edited || (first!.from === 0 && first!.to >= length);
  return isAllKept && Math.abs(timeline.duration - length) <= SAME_LENGTH;
}

/** Leaves the picture's MP4 in the workspace, and its stream if one is wanted. */
async function writePicture(picture: Picture, making: Making): Promise<Video> {
  const { source, timeline, labels, id, filename } = picture;
  const { name, recording, isScreenCapture } = source;
  const { cast, workspace, warn } = making;
  const progressOf = (task: string) => (share: number) => making.onProgress(task, share);
  const mp4 = `${id}.mp4`;
  if (recording.hasLateClock) warn(lateClockWarning(name));

  const isCopied = making.mayCopy && isUncut(picture, cast) && (await canBeCopied(recording, making.hls, workspace));
  if (isCopied) await copyVideo({ recording, labels, workspace, onProgress: progressOf(`Copying ${name}`) }, mp4);
  else {
    const onProgress = progressOf(`Encoding ${name}`);
    await cutVideo({ recording, name, timeline, labels, workspace, warn, onProgress }, mp4);
  }

  const video: Video = { original: true, edited: false, filename, publishIds: [] };
  if (isScreenCapture) video.screenCapture = true;
  if (making.hls) {
    const playlist = `${STREAM_FOLDER}/${id}.m3u8`;
    const sounds = recording.sounds.filter(({ isDecodable }) => isDecodable);
    const onProgress = progressOf(`Making the stream of ${name}`);
    await writeStream({ mp4, sounds, isScreenCapture, isOurEncoding: !isCopied, workspace, onProgress }, playlist);
    video.publishIds.push({ type: 'url', id: playlist });
  }
  return video;
}

/** A fault in the screen capture costs only the second picture, as it does in the player. */
async function writeScreen(camera: Source, making: Making): Promise<Video | undefined> {
  const { cast, programme, workspace, warn } = making;
  const captures = cast.videos.filter(({ screenCapture }) => screenCapture);
  if (camera.isScreenCapture || !hasSecondPicture(cast)) return;
  const leaveOut = (error: unknown): undefined => {
    workspace.signal.throwIfAborted();
    warn({ code: 'screen-failed', message: `The screen capture is left out. ${messageOf(error)}` });
  };

  const source = await chooseSource(captures, making).catch(leaveOut);
  if (!source) return;
  if (!source.recording.picture) return leaveOut(`${source.name} has no picture.`);
  const others = await findOtherVideos(source, cast, making);
  (await lossesOf(source, others, cast, making)).forEach(warn);
  if (await hasTheOnlySound(source.recording, camera.recording, workspace)) {
    warn(soundOnScreenWarning(camera.name, source.name));
  }
  if (source.edited && hasCuts(cast)) {
    editedVideoDoubts(`The screen capture ${source.name}`, source.recording.length, programme.duration).forEach(warn);
  }
  const picture: Picture = {
    source: { ...source, recording: { ...source.recording, sounds: [] } },
    timeline: screenTimeline(source, programme),
    labels: { chapters: [] },
    id: 'screen',
    filename: `${stemOf(making)}.screen.mp4`,
  };
  return writePicture(picture, making).catch((error) => {
    if (error instanceof DamagedRecordingError) return leaveOut(error);
    throw error;
  });
}

/** Browsers play only the first sound track, so that must not be a silent one. */
async function withHeardSoundFirst(source: Source, { workspace, warn }: Making): Promise<Source> {
  const { name, recording } = source;
  const heard = await betterSound(recording, workspace);
  if (!heard) return source;
  warn({
    code: 'silent-track',
    message: `The default sound track of ${name} is silent, so one that is not comes first.`,
  });
  const sounds = [heard, ...recording.sounds.filter((sound) => sound !== heard)];
  return { ...source, recording: { ...recording, sounds } };
}

/**
 * A document's copy with sound alone gives viewers "Sound only". The export's is made from the exported video, so that
 * it is cut alike. A stream has such a level already.
 */
async function writeSoundCopy(main: Source, others: OtherVideo[], making: Making): Promise<Video | undefined> {
  const { programme, labels, workspace, warn } = making;
  const copy = others.find(({ recording }) => recording && !recording.picture);
  if (!copy || !main.recording.picture) return;
  if (await hasTheOnlySound(copy.recording!, main.recording, workspace)) {
    const message = `The lecture is silent: ${main.name} has no sound, and ${copy.name} is left out. Join them into one file.`;
    warn({ code: 'sound-left-out', message });
    return;
  }
  const sound = main.recording.sounds.find(({ isDecodable }) => isDecodable);
  if (!sound || making.hls) return;
  const exported = { ...sound, path: join(workspace.cwd, 'stream.mp4'), index: 1 };
  await mux({ ...labels, sounds: [exported], duration: programme.videoTimeline.duration }, 'sound.mp4', workspace);
  return { original: true, edited: false, filename: `${stemOf(making)}.m4a`, publishIds: [] };
}

/** The videos with the checkpoints and the revision of their files, as those lie in a lecture's folder. */
export async function withFileFacts(videos: Video[], folder: string): Promise<Video[]> {
  const pathOf = ({ filename }: Video): string => join(folder, filename!);
  const revision = revisionOf(...(await Promise.all(videos.map(pathOf).map(fingerprintOf))));
  return Promise.all(
    videos.map(async (video) => compact({ ...video, checkpoints: await findCheckpoints(pathOf(video)), revision })),
  );
}

/** Writes the main video, any screen capture and copy of the sound, the streams and a poster into the lecture's folder. */
export async function writeVideos(chosen: Source, making: Making): Promise<Media> {
  const { cast, programme, labels, workspace, folder, warn } = making;
  const main = await withHeardSoundFirst(chosen, making);
  const others = await findOtherVideos(main, cast, making);
  (await lossesOf(main, others, cast, making)).forEach(warn);

  const filename = `${stemOf(making)}.mp4`;
  const timeline = programme.videoTimeline;
  const video = await writePicture({ source: main, timeline, labels, id: 'stream', filename }, making);
  const screen = await writeScreen(main, making);
  const sound = await writeSoundCopy(main, others, making);

  /** From the workspace to the lecture's folder. */
  const moves = new Map([['stream.mp4', filename]]);
  if (screen) moves.set('screen.mp4', screen.filename!);
  if (sound) moves.set('sound.mp4', sound.filename!);
  if (making.hls) moves.set(STREAM_FOLDER, STREAM_FOLDER);
  const pictured = main.recording.picture ? 'stream.mp4' : screen && 'screen.mp4';
  const moment = pictured ? posterMoment(cast, programme) : undefined;
  if (pictured) {
    await writePoster(pictured, { duration: programme.duration, moment }, POSTER, workspace);
    moves.set(POSTER, POSTER);
  }
  for (const [from, to] of moves) await rename(join(workspace.cwd, from), join(folder, to));
  return {
    source: { length: main.recording.length, edited: main.edited },
    videos: await withFileFacts(
      [video, screen, sound].filter((each) => each !== undefined),
      folder,
    ),
    poster: moves.get(POSTER),
    posterMoment: moment,
    entries: [...moves.values()],
  };
}
