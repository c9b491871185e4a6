import { writeMedia, type Workspace } from './ffmpeg.js';

/** Enough for a link's preview, and small enough for a catalogue's page full of them. */
const MAX_SIDE = 960;
/** The share of the video after which the speaker is surely in place. */
const MOMENT = 0.25;

/** Writes one frame of an MP4 of this `duration` as a JPEG. Both names are in the workspace. */
export function writePoster(mp4: string, duration: number, output: string, workspace: Workspace): Promise<void> {
  const size = `w='min(iw,${MAX_SIDE})':h='min(ih,${MAX_SIDE})':force_original_aspect_ratio=decrease`;
  const args = [
    // The keyframe before the moment is taken, since a picture that stands still may have no frame after it.
    ['-noaccurate_seek', '-ss', (duration * MOMENT).toFixed(3), '-copyts', '-i', mp4, '-map', '0:v'],
    ['-vf', `scale=${size}:out_color_matrix=bt601:out_range=pc`, '-pix_fmt', 'yuvj420p'],
    [...workspace.features.keepTimestamps, '-frames:v', '1', '-q:v', '4', '-update', '1'],
  ];
  return writeMedia(args.flat(), { output }, workspace);
}
