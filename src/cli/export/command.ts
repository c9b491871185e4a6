import { constants } from 'node:os';
import { MetaCastError } from '../../format/error.js';
import type { Warning } from '../../format/model.js';
import { formatTime } from '../../format/timecode.js';
import { isWebUrl, readArguments, UsageError } from '../arguments.js';
import { count, printable, problemLine } from '../messages.js';
import { progressMeter } from '../media/progress.js';
import { writeExport } from './write-export.js';
import { LostEditPointError } from './write-lecture.js';

const HELP = `Usage: metacast-player export FILE --out DIR [OPTIONS]

Makes the document's cuts for real, and writes a folder that is ready to upload. Needs ffmpeg.

  -o, --out DIR      the folder to write; it must be new or empty
  --hls              add an HLS stream
  --no-downloads     leave out the files that the document offers for download
  --force            export in spite of an edit point that could not be read
  --media-base DIR   where the videos are, if not beside the document
  --slide-base DIR   where the slides are, if not beside the document
  -h, --help         show this help

Exits with 0 when the folder is written, 1 when it is not, 2 on wrong use.`;

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(
    {
      args,
      allowPositionals: true,
      options: {
        out: { type: 'string', short: 'o' },
        hls: { type: 'boolean' },
        'no-downloads': { type: 'boolean' },
        force: { type: 'boolean' },
        'media-base': { type: 'string' },
        'slide-base': { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    },
    HELP,
  );
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const [file] = positionals;
  const { out, hls = false, force = false, 'media-base': mediaBase, 'slide-base': slideBase } = values;
  if (!file || positionals.length > 1) throw new UsageError('Give one document.', HELP);
  if (!out) throw new UsageError('Give the folder to write with --out.', HELP);
  if ([file, mediaBase, slideBase].some((place) => place && isWebUrl(place))) {
    throw new UsageError('An export reads only from disk: download the lecture first.', HELP);
  }

  const interruption = new AbortController();
  const { signal } = interruption;
  for (const name of INTERRUPTS) process.on(name, () => interruption.abort(name));
  const meter = progressMeter();
  const warn = (warning: Warning): void => {
    meter.end();
    console.error(problemLine(file, 'warning', warning));
  };

  try {
    const downloads = !values['no-downloads'];
    const job = { file, hls, downloads, force, mediaBase, slideBase, signal, warn, onProgress: meter.show };
    const { duration, chapters, slides } = (await writeExport(job, out).finally(meter.end)).programme;
    const facts = [formatTime(duration), count(chapters.length, 'chapter'), count(slides.length, 'slide')];
    console.log(printable(`Wrote ${out} (${facts.join(', ')}). Open its index.html, or upload the folder.`));
    return 0;
  } catch (error) {
    if (signal.aborted) {
      console.error('Interrupted; nothing was written.');
      return 128 + constants.signals[signal.reason as (typeof INTERRUPTS)[number]];
    }
    if (error instanceof LostEditPointError) {
      for (const warning of error.warnings) console.error(problemLine(file, 'error', warning));
      console.error(`${error.message} Correct the document, or give --force.`);
      return 1;
    }
    if (!(error instanceof MetaCastError)) throw error;
    console.error(problemLine(file, 'error', error));
    return 1;
  }
}
