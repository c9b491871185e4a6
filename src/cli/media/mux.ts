import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Cue } from '../../format/captions/index.js';
import { writeMedia, type Workspace } from './ffmpeg.js';

const METADATA = 'metadata.txt';

export interface Labels {
  title?: string;
  chapters: Cue[];
}

export interface Contents extends Labels {
  /** Files of one track each, in the workspace. The first sound is the default. */
  picture?: string;
  sounds: { file: string; language?: string }[];
  /** In seconds. What starts at this time or later is left out. */
  duration: number;
}

function titleLine(text: string): string {
  const escaped = text.replace(/\p{Control}/gu, ' ').replace(/[=;#\\]/g, '\\$&');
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

/** Puts encoded tracks together in an MP4 that has its index first. */
export async function mux(contents: Contents, output: string, workspace: Workspace): Promise<void> {
  const { picture, sounds, duration } = contents;
  await writeFile(join(workspace.cwd, METADATA), metadata(contents));
  const files = [...(picture ? [picture] : []), ...sounds.map(({ file }) => file)];
  const args = [
    files.flatMap((file) => ['-i', file]),
    ['-f', 'ffmetadata', '-i', METADATA, '-map_metadata', `${files.length}`, '-map_chapters', `${files.length}`],
    files.flatMap((_, index) => ['-map', `${index}:0`]),
    sounds.flatMap(({ language = '' }, index) => [
      ...[`-disposition:a:${index}`, index === 0 ? 'default' : '0'],
      ...(/^[a-z]{3}$/.test(language) ? [`-metadata:s:a:${index}`, `language=${language}`] : []),
    ]),
    ['-c', 'copy', '-t', duration.toFixed(3), '-movflags', '+faststart'],
  ];
  await writeMedia(args.flat(), { output }, workspace);
}
