// A few frames from all over a recording, to see what it shows before it is watched.
import { bytesFrom, input } from '../../media/ffmpeg.js';
import type { Running } from '../../media/program.js';
import type { PictureTrack } from '../../media/recording.js';
import type { Grey } from '../picture/grey.js';

const MAX_WIDTH = 960;

/** `count` grey frames at even distances. One that cannot be decoded is left out. */
export async function surveyOf(
  picture: PictureTrack,
  length: number,
  count: number,
  running: Running,
): Promise<Grey[]> {
  const width = Math.min(picture.width, MAX_WIDTH);
  const height = Math.round((width * picture.height) / picture.width);
  const frames: Grey[] = [];
  for (let index = 0; index < count; index++) {
    const args = [
      ['-ss', (((index + 0.5) / count) * length).toFixed(3), ...input(picture.path), '-map', `0:${picture.index}`],
      ['-frames:v', '1', '-vf', `scale=${width}:${height}:flags=area:out_range=full,format=gray`, '-f', 'rawvideo'],
    ];
    const pixels = await bytesFrom(args.flat(), running).catch(() => running.signal.throwIfAborted());
    if (pixels) frames.push({ width, height, pixels });
  }
  return frames;
}

/** Each pixel's median, which has the room without the people in it, and the screen with little of its print. */
export function typicalOf(frames: Grey[]): Grey {
  const { width, height } = frames[0]!;
  const levels = new Uint8Array(frames.length);
  const pixels = new Uint8Array(width * height).map((_, at) => {
    for (let index = 0; index < frames.length; index++) levels[index] = frames[index]!.pixels[at]!;
    return levels.sort()[frames.length >> 1]!;
  });
  return { width, height, pixels };
}
