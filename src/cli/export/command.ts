import { MetaCastError } from '../../format/error.js';
import type { Warning } from '../../format/model.js';
import { formatTime } from '../../format/timecode.js';
import { readArguments, UsageError } from '../arguments.js';
import { statusAfter, watchInterrupts } from '../interrupts.js';
import { count, printable, problemLine } from '../messages.js';
import { progressMeter } from '../media/progress.js';
import { EXPORT_FLAGS, EXPORT_FLAGS_HELP, readExportFlags } from './flags.js';
import { LostEditPointError } from './gate/gate.js';
import { needsReview, reviewLines } from './gate/review.js';
import { writeExport } from './write-export.js';

const HELP = `Usage: metacast-player export FILE --out DIR [OPTIONS]

Makes the document's cuts for real, and writes a folder that is ready to upload. Needs ffmpeg.

  -o, --out DIR      the folder to write; it must be new or empty
${EXPORT_FLAGS_HELP}

Exits with 0 when the folder is written, 1 when it is not, 2 on wrong use.`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, EXPORT_FLAGS, HELP);
  const [file] = positionals;
  const { out } = values;
  if (!file || positionals.length > 1) throw new UsageError('Give one document.', HELP);
  if (!out) throw new UsageError('Give the folder to write with --out.', HELP);
  const options = readExportFlags(values, file, HELP);

  const signal = watchInterrupts();
  const meter = progressMeter();
  const review: Warning[] = [];
  const warn = (warning: Warning): void => {
    if (needsReview(warning)) return void review.push(warning);
    meter.end();
    console.error(problemLine(file, 'warning', warning));
  };

  try {
    const job = { ...options, file, signal, warn, onProgress: meter.show };
    const { duration, chapters, slides } = (await writeExport(job, out).finally(meter.end)).programme;
    const facts = [formatTime(duration), count(chapters.length, 'chapter'), count(slides.length, 'slide')];
    console.log(printable(`Wrote ${out} (${facts.join(', ')}). Open its index.html, or upload the folder.`));
    for (const line of reviewLines(review.map((warning) => ({ ...warning, document: file })))) console.error(line);
    return 0;
  } catch (error) {
    if (signal.aborted) {
      console.error('Interrupted; nothing was written.');
      return statusAfter(signal);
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
