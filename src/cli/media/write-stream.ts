import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { readLines, writeMedia, type Workspace } from './ffmpeg.js';

const SECONDS_PER_SEGMENT = 6;

/** The number of packets in each picture track (`v`) or sound track (`a`). */
async function countPackets(file: string, kind: 'v' | 'a', workspace: Workspace): Promise<number[]> {
  const counts: number[] = [];
  const args = ['-of', 'csv=p=0', '-select_streams', kind, '-show_entries', 'packet=stream_index', file];
  await readLines('ffprobe', args, workspace, (line) => {
    const index = parseInt(line);
    if (index >= 0) counts[index] = (counts[index] ?? 0) + 1;
  });
  return counts;
}

/** ffmpeg takes no notice when it cannot write a segment to its end. */
async function verifyStream(mp4: string, playlist: string, workspace: Workspace): Promise<void> {
  for (const kind of ['v', 'a'] as const) {
    const leadIn = kind === 'a' ? 1 : 0;
    const wanted = await countPackets(mp4, kind, workspace);
    const written = await countPackets(playlist, kind, workspace);
    if (wanted.some((count, index) => (written[index] ?? 0) < count - leadIn)) {
      throw new Error(
        'ffmpeg could not write all of the HLS stream. The disk may be full, or limit the size of a file.',
      );
    }
  }
}

/** Copies an MP4 into an HLS playlist and segments beside it, on the same clock. Both names are in the workspace. */
export async function writeStream(mp4: string, playlist: string, workspace: Workspace): Promise<void> {
  const folder = dirname(playlist);
  await mkdir(join(workspace.cwd, folder), { recursive: true });
  const args = [
    ['-i', mp4, '-map', '0:v?', '-map', '0:a?', '-c', 'copy'],
    // The sound's lead-in lies before 0, and MPEG-TS would shift the picture to make room for it.
    ['-ss', '0', '-copypriorss', '0', '-muxdelay', '0', '-muxpreload', '0'],
    ['-f', 'hls', '-hls_time', `${SECONDS_PER_SEGMENT}`, '-hls_playlist_type', 'vod'],
    ['-hls_segment_filename', `${folder}/%05d.ts`],
  ];
  await writeMedia(args.flat(), { output: playlist, changes: folder }, workspace);
  await verifyStream(mp4, playlist, workspace);
}
