import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { input, writeMedia, type Workspace } from './ffmpeg.js';
import { probe } from './probe.js';
import type { Recording } from './recording.js';

/** The recording itself or, if its timestamps jump, a copy in the workspace in which they run on. */
export async function withSteadyClock(recording: Recording, workspace: Workspace): Promise<Recording> {
  if (!recording.jumpingClock) return recording;
  const { picture, sounds } = recording;
  const tracks = [...(picture ? [picture] : []), ...sounds.filter(({ isDecodable }) => isDecodable)];
  const output = `steady-${randomUUID()}`;
  // ffmpeg closes the jumps as it reads, but only when it reads from the beginning.
  const args = [
    input(tracks[0]!.path),
    tracks.flatMap(({ index }) => ['-map', `0:${index}`]),
    ['-c', 'copy', '-f', recording.jumpingClock === 'mpeg' ? 'vob' : 'mpegts'],
  ];
  await writeMedia(args.flat(), { output, ignoreComplaints: true }, workspace);
  return probe(join(workspace.cwd, output), workspace);
}
