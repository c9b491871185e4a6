import { writeMedia, type Workspace } from './ffmpeg.js';

/** Enough for a link's preview, and small enough for a catalogue's page full of them. */
const MAX_SIDE = 960;
/** The share of the video after which the speaker is surely in place. */
const USUAL_SHARE = 0.25;
/** Seconds by which a time in milliseconds may fall short of its frame. */
const ROUNDING = 0.001;

/** The filters that pass the first frame, even if it comes later, and those up to the `moment`. Each overwrites the last. */
const upTo = (moment: number): string =>
  `setpts='if(eq(N,0),min(PTS,${moment.toFixed(3)}/TB),PTS)',trim=end=${(moment + ROUNDING).toFixed(4)}`;

/** Writes a frame of an MP4 as a JPEG in the workspace: the one that shows at the `moment`, if one is chosen. */
export function writePoster(
  mp4: string,
  { duration, moment }: { duration: number; moment?: number },
  output: string,
  workspace: Workspace,
): Promise<void> {
  const size = `w='min(iw,${MAX_SIDE})':h='min(ih,${MAX_SIDE})':force_original_aspect_ratio=decrease`;
  const scale = `scale=${size}:out_color_matrix=bt601:out_range=pc`;
  const args = [
    // It begins at the keyframe before the moment, since a picture that stands still may have no frame after it.
    ['-noaccurate_seek', '-ss', (moment ?? duration * USUAL_SHARE).toFixed(3), '-copyts', '-i', mp4, '-map', '0:v'],
    moment === undefined ? ['-vf', scale, '-frames:v', '1'] : ['-vf', `${upTo(moment)},${scale}`],
    ['-pix_fmt', 'yuvj420p', ...workspace.features.keepTimestamps, '-q:v', '4', '-update', '1'],
  ];
  return writeMedia(args.flat(), { output }, workspace);
}
