import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Cue } from '../../format/captions/index.js';
import { printable } from '../messages.js';
import { input, writeMedia, type Workspace } from './ffmpeg.js';
import type { SoundLabel, Stored } from './recording.js';
import { writeTextTrack, type TextTrack } from './text-track.js';

const METADATA = 'metadata.txt';
/**
 * Microseconds of one track that lie together in the file. Without this, the index has an offset for each frame.
 * It is 24 packets of AAC at 48 kHz, so that the sound's chunks are all alike and take one entry between them.
 */
const CHUNK_DURATION = 512_000;
/**
 * Leaves only the slices and the parameter sets in H.264. Its other units hold closed captions, and what a camera or a
 * program has noted, such as the place and the date.
 */
const ONLY_THE_PICTURE = 'filter_units=pass_types=1|5|7|8';

export interface Labels {
  title?: string;
  chapters: Cue[];
}

export interface Contents extends Labels {
  /** In H.264. */
  picture?: Stored;
  /** The first is the default. */
  sounds: (Stored & SoundLabel)[];
  captions?: TextTrack[];
  /** In seconds. What starts at this time or later is left out. */
  duration: number;
}

function titleLine(text: string): string {
  const escaped = printable(text).replace(/[=;#\\]/g, '\\$&');
  // ffmpeg takes even an escaped backslash at the end of a line for a continuation.
  return `title=${escaped.replace(/\\$/, '\\ ')}`;
}

function metadata({ title, chapters }: Labels): string {
  // An MP4's first chapter starts at 0 whatever it is told, so the time before ours needs a chapter of its own.
  const opening = chapters[0]?.start ? [{ start: 0, end: chapters[0].start, text: title ?? 'Start' }] : [];
  const sections = [...opening, ...chapters].flatMap(({ start, end, text }) => [
    '[CHAPTER]',
    'TIMEBASE=1/1000',
    `START=${Math.round(start * 1000)}`,
    `END=${Math.round(end * 1000)}`,
    titleLine(text),
  ]);
  return [';FFMETADATA1', ...(title ? [titleLine(title)] : []), ...sections, ''].join('\n');
}

/** `track` is as ffmpeg names one, such as `a:0`. */
function labelTags({ language = '', name }: Pick<SoundLabel, 'language' | 'name'>, track: string): string[] {
  const tags = [
    ...(/^[a-z]{3}$/.test(language) ? [`language=${language}`] : []),
    // Players differ in which of the two they show.
    ...(name ? [`title=${printable(name)}`, `handler_name=${printable(name)}`] : []),
  ];
  return tags.flatMap((tag) => [`-metadata:s:${track}`, tag]);
}

function soundTags(sound: SoundLabel, index: number): string[] {
  const described = sound.isDescribed ? ['visual_impaired', 'descriptions'] : [];
  const roles = [...(index === 0 ? ['default'] : []), ...described];
  return [`-disposition:a:${index}`, roles.join('+') || '0', ...labelTags(sound, `a:${index}`)];
}

/** Puts encoded tracks together in an MP4 that has its index first, and none of the tags of the files that held them. */
export async function mux(contents: Contents, output: string, workspace: Workspace): Promise<void> {
  const { picture, sounds, captions = [], duration } = contents;
  await writeFile(join(workspace.cwd, METADATA), metadata(contents));
  const texts: Stored[] = [];
  for (const [index, track] of captions.entries()) {
    texts.push(await writeTextTrack(track, join(workspace.cwd, `captions-${index}.mp4`)));
  }
  const tracks = [...(picture ? [picture] : []), ...sounds, ...texts];
  const args = [
    tracks.flatMap(({ path }) => input(path)),
    ['-f', 'ffmetadata', '-i', METADATA, '-map_metadata', `${tracks.length}`, '-map_chapters', `${tracks.length}`],
    ['-map_metadata:s', '-1'],
    tracks.flatMap(({ index }, file) => ['-map', `${file}:${index}`]),
    picture ? ['-bsf:v', ONLY_THE_PICTURE] : [],
    sounds.flatMap(soundTags),
    captions.flatMap((track, index) => labelTags(track, `s:${index}`)),
    ['-c', 'copy', '-t', duration.toFixed(3), '-chunk_duration', `${CHUNK_DURATION}`, '-movflags', '+faststart'],
  ];
  await writeMedia(args.flat(), { output }, workspace);
}
