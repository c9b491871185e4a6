// The flags that `export` and `publish` share.
import type { parseArgs } from 'node:util';
import { isWebUrl, UsageError } from '../arguments.js';
import type { Also } from './extras.js';
import type { Job } from './write-lecture.js';

export const ALSO: readonly Also[] = ['sound', 'video'];
const NONE = 'none';

export const EXPORT_FLAGS = {
  out: { type: 'string', short: 'o' },
  hls: { type: 'boolean' },
  also: { type: 'string', multiple: true },
  'no-downloads': { type: 'boolean' },
  force: { type: 'boolean' },
  'media-base': { type: 'string' },
  'slide-base': { type: 'string' },
} as const;

export const EXPORT_FLAGS_HELP = `\
  --hls              add an HLS stream in several qualities
  --also LIST        add "sound" (the sound alone), "video" (one MP4 with the slides), "sound,video" or "none"
  --no-downloads     leave out the files that the document offers for download
  --force            export in spite of an edit point that could not be read
  --media-base DIR   where the videos are, if not beside the document
  --slide-base DIR   where the slides are, if not beside the document
  -h, --help         show this help`;

export type ExportOptions = Pick<Job, 'hls' | 'also' | 'downloads' | 'force' | 'mediaBase' | 'slideBase'>;

type Values = ReturnType<typeof parseArgs<{ options: typeof EXPORT_FLAGS }>>['values'];

/** Each of the `lists` has names with commas between them. */
function readAlso(lists: string[], help: string): Also[] {
  const names = lists.flatMap((list) => list.split(',')).map((name) => name.trim());
  if (names.every((name) => name === NONE)) return [];
  if (!names.every((name) => ALSO.some((known) => known === name))) {
    throw new UsageError(`--also takes sound, video, sound,video or ${NONE}, and not "${lists.join(',')}".`, help);
  }
  return ALSO.filter((known) => names.includes(known));
}

/** `input` is the document or the folder to read. */
export function readExportFlags(values: Values, input: string, help: string): ExportOptions {
  const { hls = false, force = false, 'media-base': mediaBase, 'slide-base': slideBase } = values;
  if ([input, mediaBase, slideBase].some((place) => place && isWebUrl(place))) {
    throw new UsageError('An export reads only from disk: download the lecture first.', help);
  }
  const also = readAlso(values.also ?? [], help);
  return { hls, also, force, mediaBase, slideBase, downloads: !values['no-downloads'] };
}
