import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { h264 } from '../encode.js';
import { outputOf, type Workspace } from '../ffmpeg.js';
import { probe } from '../probe.js';
import { channelsOf } from '../raw.js';
import type { PictureTrack, SoundTrack } from '../recording.js';
import { ladderFor, type Step } from './ladder.js';
import { masterPlaylist, type PicturePlaylist, type SoundPlaylist } from './master-playlist.js';
import { writeTrack } from './write-track.js';

export interface Streaming {
  /** In the workspace. */
  mp4: string;
  /** Those that the MP4's sound tracks were made from, in its order. They know more than an MP4 can say. */
  sounds: SoundTrack[];
  isScreenCapture: boolean;
  /** Only then are its keyframes where the segments begin, so that its picture can be the top level as it is. */
  isOurEncoding: boolean;
  workspace: Workspace;
  onProgress: (share: number) => void;
}

const COPY = ['-c', 'copy'];

function codecFor({ width, height, maxKilobits }: Step, picture: PictureTrack, streaming: Streaming): string[] {
  if (!maxKilobits && streaming.isOurEncoding) return COPY;
  return [
    ...['-vf', `scale=${width}:${height}:out_range=tv,setsar=1`, '-pix_fmt', 'yuv420p'],
    ...h264(picture, streaming.workspace.features),
    ...(maxKilobits ? ['-maxrate', `${maxKilobits}k`, '-bufsize', `${maxKilobits}k`] : []),
  ];
}

/** The name that a playlist has for H.264 as we encode it: the High profile, at the level that x264 chose. */
async function codecNameOf(playlist: string, workspace: Workspace): Promise<string> {
  const args = ['-of', 'csv=p=0', '-select_streams', 'v:0', '-show_entries', 'stream=level', playlist];
  const level = /\d+/.exec(await outputOf('ffprobe', args, workspace))?.[0];
  return `avc1.6400${Number(level).toString(16).padStart(2, '0')}`;
}

/**
 * Writes an MP4 as an HLS stream on the same clock: the master `playlist` in the workspace, and beside it a folder for
 * each size of the picture and for each sound track, whose name begins with the playlist's.
 */
export async function writeStream(streaming: Streaming, playlist: string): Promise<void> {
  const { mp4, workspace, onProgress } = streaming;
  const { picture, length } = await probe(join(workspace.cwd, mp4), workspace);
  const stem = playlist.replace(/\.m3u8$/, '');
  const steps = picture ? ladderFor(picture, streaming.isScreenCapture) : [];

  const sounds: SoundPlaylist[] = [];
  for (const [index, sound] of streaming.sounds.entries()) {
    const folder = `${stem}-sound-${index + 1}`;
    const written = await writeTrack({ mp4, track: `a:${index}`, codec: COPY, folder, workspace });
    sounds.push({ ...sound, ...written, channels: channelsOf(sound) });
  }

  const pictures: PicturePlaylist[] = [];
  for (const [index, step] of steps.entries()) {
    const folder = `${stem}-${Math.min(step.width, step.height)}p`;
    const onTime = (seconds: number): void => onProgress((index + Math.min(seconds / length, 1)) / steps.length);
    const codec = codecFor(step, picture!, streaming);
    const written = await writeTrack({ mp4, track: 'v:0', codec, folder, workspace, onTime });
    const codecName = await codecNameOf(join(folder, '..', written.address), workspace);
    pictures.push({ ...step, ...written, codec: codecName });
  }
  await writeFile(join(workspace.cwd, playlist), masterPlaylist(pictures, sounds));
  onProgress(1);
}
