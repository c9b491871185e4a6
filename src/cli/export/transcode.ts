import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Cue } from '../../format/captions/index.js';
import type { Segment } from '../../format/timeline/timeline.js';
import { input, run, type Dialect, type Running } from '../media/ffmpeg.js';
import { PICTURE_CLOCK, pictureFilters, soundFilters } from './filters.js';
import type { Recording } from '../media/probe.js';

/** ffmpeg writes only under these names, in its working folder: it would read a `%` or a `:` in ours as syntax. */
export const VIDEO = 'video.mp4';
export const PLAYLIST = 'hls/stream.m3u8';

const SECONDS_PER_KEYFRAME = 2;
const SECONDS_PER_SEGMENT = 6;

export interface Cutting {
  recording: Recording;
  segments: readonly Segment[];
  title?: string;
  chapters: Cue[];
  dialect: Dialect;
}

function metadata({ title, chapters }: Cutting): string {
  // ffmpeg takes even an escaped backslash at the end of a line for a continuation.
  const titled = (text: string): string =>
    `title=${text
      .replace(/\p{Control}/gu, ' ')
      .replace(/[=;#\\]/g, '\\$&')
      .replace(/\\$/, '\\ ')}`;
  // An MP4's first chapter starts at 0 whatever it is told, so the time before ours needs a chapter of its own.
  const opening = chapters[0]?.start ? [{ start: 0, end: chapters[0].start, text: title ?? 'Start' }] : [];
  const sections = [...opening, ...chapters].map(({ start, end, text }) =>
    [
      '[CHAPTER]',
      'TIMEBASE=1/1000',
      `START=${Math.round(start * 1000)}`,
      `END=${Math.round(end * 1000)}`,
      titled(text),
    ].join('\n'),
  );
  return [';FFMETADATA1', ...(title ? [titled(title)] : []), ...sections, ''].join('\n');
}

/** Writes `VIDEO`. Its filters go in files, because many cuts would not fit on a command line. */
export async function transcode(cutting: Cutting, running: Running & { cwd: string }): Promise<void> {
  const { recording, segments, dialect } = cutting;
  const { path, picture, sound, origin, length } = recording;
  const notes = {
    'metadata.txt': metadata(cutting),
    'picture.txt': pictureFilters(segments, origin),
    'sound.txt': soundFilters(segments, origin, length),
  };
  for (const [name, text] of Object.entries(notes)) await writeFile(join(running.cwd, name), text);

  const pictureOptions = picture && [
    ['-map', `0:${picture.index}`, `${dialect.filterFile}:v`, 'picture.txt'],
    [dialect.frameRateMode, 'vfr', '-enc_time_base:v', `1:${PICTURE_CLOCK}`],
    // With B-frames, an HLS copy runs behind the MP4.
    ['-c:v', 'libx264', '-preset', 'fast', '-crf', '21', '-bf', '0'],
    ['-force_key_frames', `expr:gte(t,n_forced*${SECONDS_PER_KEYFRAME})`],
  ];
  const soundOptions = sound && [
    ['-map', `0:${sound.index}`, `${dialect.filterFile}:a`, 'sound.txt'],
    ['-c:a', 'aac', ...(sound.channels === 1 ? ['-b:a', '80k'] : ['-b:a', '128k', '-ac', '2'])],
  ];
  const args = [
    input(path),
    ['-f', 'ffmetadata', '-i', 'metadata.txt'],
    ...(pictureOptions ?? []),
    ...(soundOptions ?? []),
    // The source's own tags and chapters may be private, or tell of what was cut.
    ['-map_metadata:g', '1:g', '-map_metadata:s', '1:g', '-metadata:s', 'title=', '-map_chapters', '1'],
    ['-max_muxing_queue_size', '100000', '-movflags', '+faststart', VIDEO],
  ];
  await run('ffmpeg', args.flat(), running);
  for (const name of Object.keys(notes)) await rm(join(running.cwd, name));
}

/** Copies `VIDEO` into `PLAYLIST` and its segments, on the same clock. */
export async function segment(running: Running & { cwd: string }): Promise<void> {
  await mkdir(join(running.cwd, 'hls'));
  const args = [
    ['-i', VIDEO, '-map', '0:v?', '-map', '0:a?', '-c', 'copy'],
    // The sound's lead-in lies before 0, and MPEG-TS would shift the picture to make room for it.
    ['-ss', '0', '-copypriorss', '0', '-muxdelay', '0', '-muxpreload', '0'],
    ['-f', 'hls', '-hls_time', `${SECONDS_PER_SEGMENT}`, '-hls_playlist_type', 'vod'],
    ['-hls_segment_filename', 'hls/%05d.ts', PLAYLIST],
  ];
  await run('ffmpeg', args.flat(), running);
}
