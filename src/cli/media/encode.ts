import { writeMedia, type Features, type Workspace } from './ffmpeg.js';
import { filtersAfterCut } from './picture-filters.js';
import { channelsOf, PICTURE_CLOCK, SAMPLE_RATE, type Chunk } from './raw.js';
import type { PictureTrack, RawPicture, SoundTrack } from './recording.js';

/** What an encoding trades between time, memory, size and quick seeks. */
export interface Tuning {
  preset: string;
  secondsPerKeyframe: number;
  /** More of x264's parameters, each as `name=value`. */
  parameters: string[];
}

const FOR_THE_PLAYER: Tuning = { preset: 'fast', secondsPerKeyframe: 2, parameters: [] };

/** IVF is the simplest container that gives each raw frame a time: one header for the file, and one for each frame. */
async function* asIvf(frames: AsyncIterable<Chunk>, { width, height }: RawPicture): AsyncGenerator<Buffer> {
  const fileHeader = Buffer.alloc(32);
  fileHeader.write('DKIF', 0);
  fileHeader.writeUInt16LE(fileHeader.length, 6);
  fileHeader.write('I420', 8);
  fileHeader.writeUInt16LE(width, 12);
  fileHeader.writeUInt16LE(height, 14);
  // The time base, as denominator and numerator.
  fileHeader.writeUInt32LE(PICTURE_CLOCK, 16);
  fileHeader.writeUInt32LE(1, 20);
  yield fileHeader;

  for await (const { time, bytes } of frames) {
    const frameHeader = Buffer.alloc(12);
    frameHeader.writeUInt32LE(bytes.length, 0);
    frameHeader.writeBigInt64LE(BigInt(Math.round(time * PICTURE_CLOCK)), 4);
    yield frameHeader;
    yield bytes;
  }
}

/** The arguments for H.264 that keeps each frame's time. All copies of a picture get keyframes at the same times. */
export const h264 = (
  { frameRate }: Pick<PictureTrack, 'frameRate'>,
  { keepTimestamps }: Features,
  { preset, secondsPerKeyframe, parameters } = FOR_THE_PLAYER,
): string[] => [
  ...[...keepTimestamps, '-enc_time_base', `1:${PICTURE_CLOCK}`],
  // With B-frames, an HLS copy runs behind the MP4.
  ...['-c:v', 'libx264', '-preset', preset, '-crf', '21', '-bf', '0'],
  // Otherwise x264 may take the clock for the frame rate, and ask for a level that few devices have.
  ...['-x264-params', [`fps=${Math.ceil(frameRate)}`, ...parameters].join(':')],
  ...['-force_key_frames', `expr:gte(t,n_forced*${secondsPerKeyframe})`],
];

/** Writes an MP4 with H.264 alone, in which each frame has exactly its given time. */
export function encodePicture(
  frames: AsyncIterable<Chunk>,
  picture: RawPicture,
  output: string,
  workspace: Workspace,
  tuning?: Tuning,
): Promise<void> {
  const args = [
    ['-f', 'ivf', '-probesize', '32', '-i', 'pipe:0', '-vf', filtersAfterCut(picture, workspace.features).join(',')],
    h264(picture, workspace.features, tuning),
  ];
  return writeMedia(args.flat(), { output, feed: asIvf(frames, picture) }, workspace);
}

/** Writes an MP4 with AAC alone. */
export function encodeSound(
  samples: AsyncIterable<Buffer>,
  sound: SoundTrack,
  output: string,
  workspace: Workspace,
): Promise<void> {
  const channels = channelsOf(sound);
  const args = [
    ['-f', 's16le', '-ar', `${SAMPLE_RATE}`, '-ac', `${channels}`, '-i', 'pipe:0'],
    ['-c:a', 'aac', '-b:a', channels === 1 ? '80k' : '128k'],
  ];
  return writeMedia(args.flat(), { output, feed: samples }, workspace);
}
