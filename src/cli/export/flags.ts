// The flags that `export` and `publish` share.
import type { parseArgs } from 'node:util';
import { isWebUrl, UsageError } from '../arguments.js';
import type { Job } from './write-lecture.js';

export const EXPORT_FLAGS = {
  out: { type: 'string', short: 'o' },
  hls: { type: 'boolean' },
  'no-downloads': { type: 'boolean' },
  force: { type: 'boolean' },
  'media-base': { type: 'string' },
  'slide-base': { type: 'string' },
} as const;

export const EXPORT_FLAGS_HELP = `\
  --hls              add an HLS stream in several qualities
  --no-downloads     leave out the files that the document offers for download
  --force            export in spite of an edit point that could not be read
  --media-base DIR   where the videos are, if not beside the document
  --slide-base DIR   where the slides are, if not beside the document
  -h, --help         show this help`;

export type ExportOptions = Pick<Job, 'hls' | 'downloads' | 'force' | 'mediaBase' | 'slideBase'>;

type Values = ReturnType<typeof parseArgs<{ options: typeof EXPORT_FLAGS }>>['values'];

/** `input` is the document or the folder to read. */
export function readExportFlags(values: Values, input: string, help: string): ExportOptions {
  const { hls = false, force = false, 'media-base': mediaBase, 'slide-base': slideBase } = values;
  if ([input, mediaBase, slideBase].some((place) => place && isWebUrl(place))) {
    throw new UsageError('An export reads only from disk: download the lecture first.', help);
  }
  return { hls, force, mediaBase, slideBase, downloads: !values['no-downloads'] };
}
