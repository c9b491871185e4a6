import { mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { readLines, writeMedia, type Workspace } from '../ffmpeg.js';
import type { TrackPlaylist } from './master-playlist.js';

/** A player shows nothing before it has a whole segment of picture and one of sound, so they are as short as can be. */
const SECONDS_PER_SEGMENT = 2;
const PLAYLIST = 'index.m3u8';

export interface TrackWriting {
  /** In the workspace, as is the folder. */
  mp4: string;
  /** Which of its tracks, as `v:0` or `a:1`. */
  track: string;
  /** ffmpeg's arguments for copying or encoding it. */
  codec: string[];
  folder: string;
  workspace: Workspace;
  onTime?: (seconds: number) => void;
}

async function countPackets(file: string, track: string, workspace: Workspace): Promise<number> {
  let count = 0;
  const args = ['-of', 'csv=p=0', '-select_streams', track, '-show_entries', 'packet=pts', file];
  await readLines('ffprobe', args, workspace, (line) => {
    // The sound's lead-in lies before 0, and is not in the stream.
    if (parseInt(line) >= 0) count++;
  });
  return count;
}

/** ffmpeg takes no notice when it cannot write a segment to its end. */
async function verify({ mp4, track, folder, workspace }: TrackWriting): Promise<void> {
  const written = await countPackets(`${folder}/${PLAYLIST}`, track.replace(/\d+/, '0'), workspace);
  if (written >= (await countPackets(mp4, track, workspace))) return;
  throw new Error('ffmpeg could not write all of the HLS stream. The disk may be full, or limit the size of a file.');
}

async function ratesOf(playlist: string, folder: string): Promise<Omit<TrackPlaylist, 'address'>> {
  let [bits, seconds, peakRate] = [0, 0, 0];
  for (const [, written, name] of playlist.matchAll(/^#EXTINF:([\d.]+),\s+(\S+)/gm)) {
    const segmentBits = (await stat(join(folder, name!))).size * 8;
    bits += segmentBits;
    seconds += Number(written);
    // The last segment may be little more than a keyframe, which says nothing of the rate.
    peakRate = Math.max(peakRate, segmentBits / Math.max(Number(written), SECONDS_PER_SEGMENT));
  }
  const averageRate = bits / (seconds || SECONDS_PER_SEGMENT);
  return { peakRate: Math.max(peakRate, averageRate), averageRate };
}

/** Writes one track of an MP4 into a folder of its own, as a playlist and its segments, on the same clock. */
export async function writeTrack(writing: TrackWriting): Promise<TrackPlaylist> {
  const { mp4, track, codec, folder, workspace, onTime } = writing;
  const path = join(workspace.cwd, folder);
  await mkdir(path, { recursive: true });
  const segmentOptions = workspace.features.hasHlsTsOptions ? '-hls_ts_options' : '-hls_segment_options';
  const args = [
    ['-i', mp4, '-map', `0:${track}`, '-map_metadata', '-1', '-map_chapters', '-1', ...codec],
    // MPEG-TS would otherwise start its clock late, and shift it to make room for the sound's lead-in.
    ['-ss', '0', '-copypriorss', '0', segmentOptions, 'mpegts_copyts=1'],
    ['-f', 'hls', '-hls_time', `${SECONDS_PER_SEGMENT}`, '-hls_playlist_type', 'vod'],
    ['-hls_segment_filename', `${folder}/%05d.ts`],
  ];
  await writeMedia(args.flat(), { output: `${folder}/${PLAYLIST}`, changes: folder, onTime }, workspace);
  await verify(writing);

  // Not every server compresses a playlist, and these zeros are a fifth of it.
  const playlist = (await readFile(join(path, PLAYLIST), 'utf8')).replace(/(?<=^#EXTINF:\d+\.\d+?)0+,/gm, ',');
  await writeFile(join(path, PLAYLIST), playlist);
  return { address: `${basename(folder)}/${PLAYLIST}`, ...(await ratesOf(playlist, path)) };
}
