// What ffmpeg is asked of the recording's picture: small grey samples at a steady rate, and single frames.
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { formatTime } from '../../../format/timecode.js';
import { ByteReader } from '../../media/byte-reader.js';
import { input, outputOf, writeMedia } from '../../media/ffmpeg.js';
import { Program, type Running } from '../../media/program.js';
import type { PictureTrack } from '../../media/recording.js';
import type { Size } from './grey.js';
import { boundsOf, type Quad } from './quad.js';

/** Samples a second. Sample `n` is the frame that is on screen at `n / RATE`, however long ago it was recorded. */
export const RATE = 4;

/** From this frame rate on, a run of B-frames is over too soon to make a change late. */
const MIN_RATE_TO_SKIP = 20;

/** Whether the frames that no other depends on can be left undecoded. At a varying rate, one may be a slide's only frame. */
async function canSkipFrames({ path, index, frameRate }: PictureTrack, running: Running): Promise<boolean> {
  if (frameRate < MIN_RATE_TO_SKIP) return false;
  const entries = ['-show_entries', 'stream=r_frame_rate,avg_frame_rate:format=format_name'];
  const answer = await outputOf(
    'ffprobe',
    ['-of', 'json', '-select_streams', `${index}`, ...entries, ...input(path)],
    running,
  );
  const { streams, format } = JSON.parse(answer) as {
    streams: { r_frame_rate: string; avg_frame_rate: string }[];
    format: { format_name: string };
  };
  // Only in an MP4 is the average counted and not merely claimed.
  const [above, below] = streams[0]!.r_frame_rate.split('/').map(Number);
  return format.format_name.includes('mp4') && Math.abs(above! / below! / frameRate - 1) < 0.0005;
}

const onSourceClock = ({ origin }: PictureTrack): string => `setpts=PTS-(${origin})/TB`;

/** A size to bring the picture to, and perhaps the corners of the only part that is wanted. */
export type View = Size & { quad?: Quad };

/** The filters that give a view. `scaling` holds further options for the scaler. */
function filtersFor({ width, height, quad }: View, scaling: string): string {
  const scale = `scale=${width}:${height}:${scaling}`;
  if (!quad) return scale;
  // Cropping and scaling come first, so that few pixels are straightened.
  const bounds = boundsOf(quad);
  const [left, top] = [Math.max(0, bounds.left), Math.max(0, bounds.top)];
  const [wide, high] = [Math.min(1, bounds.right) - left, Math.min(1, bounds.bottom) - top];
  const [topLeft, topRight, bottomRight, bottomLeft] = quad.map(
    ({ x, y }) => `${((x - left) / wide) * width}:${((y - top) / high) * height}`,
  );
  return [
    `crop=round(iw*${wide}):round(ih*${high}):round(iw*${left}):round(ih*${top}):exact=1`,
    scale,
    `perspective=${topLeft}:${topRight}:${bottomLeft}:${bottomRight}`,
  ].join(',');
}

/** The samples from time 0 to the last frame. */
export async function* samplesOf(picture: PictureTrack, view: View, running: Running): AsyncGenerator<Buffer> {
  const { width, height } = view;
  const pace = `fps=${RATE}:start_time=0:round=up:eof_action=pass`;
  const shrink = `${filtersFor(view, 'flags=area:out_range=full')},format=gray`;
  const filters = [onSourceClock(picture), ...(picture.frameRate < RATE ? [shrink, pace] : [pace, shrink])];
  const args = [
    (await canSkipFrames(picture, running)) ? ['-skip_frame', 'noref'] : [],
    // A filter that was built anew, where a shared window changes its size, would count from 0 again.
    ['-reinit_filter', '0', '-copyts', ...input(picture.path), '-map', `0:${picture.index}`],
    ['-vf', filters.join(','), '-filter_threads', '1', '-threads', '1', '-f', 'rawvideo', 'pipe:1'],
  ];
  const program = new Program('ffmpeg', args.flat(), running);
  const output = new ByteReader(program.child.stdout);
  try {
    for (let sample; (sample = await program.waitFor(output.take(width * height)));) yield sample;
    await program.finished();
  } finally {
    await program.stop();
  }
}

const MAX_FRAME_WIDTH = 1920;

/** Seconds before the wanted time at which to try a seek, since some files seek only roughly. */
const RUN_UPS = [0, 20, Infinity];

/** A picture may begin after its sound, as in a fragmented MP4. Its first frame then stands for the time before. */
const FIRST_FRAME_FROM_0 = "setpts='if(N,PTS,min(PTS,0))'";

/** Saves the frame that is on screen at `time` as a JPEG, under a plain name in the working folder. */
export async function saveFrame(
  { picture, filmed }: { picture: PictureTrack; filmed?: View },
  time: number,
  output: string,
  running: Running & { cwd: string },
): Promise<void> {
  const whole = filmed ?? picture;
  const width = Math.min(whole.width, MAX_FRAME_WIDTH);
  const view = { width, height: Math.round((width * whole.height) / whole.width), quad: filmed?.quad };
  const pick = [
    // A plain seek gives the first frame after the time, which in a still recording is the next slide.
    `trim=end=${time + 0.001},tpad=stop=-1:stop_mode=clone,fps=${RATE}:start_time=${time}:round=up`,
    filtersFor(view, 'out_color_matrix=bt601'),
    // This gives a projector's pale picture its contrast back, and takes out its tint.
    ...(filmed ? ['format=rgb24,normalize,scale=out_color_matrix=bt601'] : []),
    'setsar=1',
  ];
  for (const runUp of RUN_UPS) {
    const isLastTry = runUp >= time;
    const filters = [onSourceClock(picture), ...(isLastTry ? [FIRST_FRAME_FROM_0] : []), ...pick];
    const args = [
      isLastTry ? [] : ['-noaccurate_seek', '-seek_timestamp', '1', '-ss', (picture.origin + time - runUp).toFixed(3)],
      [
        '-reinit_filter',
        '0',
        '-copyts',
        ...input(picture.path),
        '-map',
        `0:${picture.index}`,
        '-vf',
        filters.join(','),
      ],
      ['-frames:v', '1', '-pix_fmt', 'yuvj420p', '-q:v', '2', '-f', 'mjpeg', '-y'],
    ];
    await writeMedia(args.flat(), { output, ignoreComplaints: true }, running).catch((error) => {
      if (isLastTry) throw error;
    });
    if ((await stat(join(running.cwd, output)).catch(() => undefined))?.size) return;
    if (isLastTry) break;
  }
  throw new Error(`ffmpeg found no frame at ${formatTime(time)} in ${picture.path}.`);
}
