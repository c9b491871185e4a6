import { compact } from '../../format/read/fields.js';
import { readArguments, UsageError } from '../arguments.js';
import { EXPORT_FLAGS, EXPORT_FLAGS_HELP, readExportFlags } from '../export/flags.js';
import { reviewLines } from '../export/gate/review.js';
import { statusAfter, watchInterrupts } from '../interrupts.js';
import { progressMeter } from '../media/progress.js';
import { messageOf } from '../messages.js';
import { publishArchive } from './publish-archive.js';
import {
  hasSucceeded,
  isForReview,
  lectureLine,
  problemLines,
  reviewOf,
  summarise,
  summaryOf,
  type LectureReport,
} from './report.js';
import { asBaseUrl, SETTINGS_FILE, SettingsError } from './settings.js';

const HELP = `Usage: metacast-player publish FOLDER --out SITE [OPTIONS]

Exports every lecture in a folder, and writes a site with its courses and a search that is ready to upload.
Run again, it does only what has changed. Needs ffmpeg, and for the search the package pagefind.
${SETTINGS_FILE} in the folder holds the options from run to run, and the site's logo and language. A flag goes before it.

  -o, --out SITE     the folder to write; it must be new, empty, or a site that this command made
  --base-url URL     the address that the site will have, for a sitemap, podcasts and previews of links
  --title TEXT       the site's name
  --json             print the result as JSON
${EXPORT_FLAGS_HELP}

Exits with 0 when all lectures are on the site, 1 when one is not, 2 on wrong use.`;

const FLAGS = {
  ...EXPORT_FLAGS,
  'base-url': { type: 'string' },
  title: { type: 'string' },
  json: { type: 'boolean' },
} as const;

function readBaseUrl(text?: string): string | undefined {
  if (text === undefined) return;
  const url = asBaseUrl(text);
  if (!url)
    throw new UsageError('--base-url takes the address of a folder, such as https://example.org/lectures/.', HELP);
  return url;
}

const printJson = (value: object): void => console.log(JSON.stringify(value, null, 2));

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, FLAGS, HELP);
  const [folder] = positionals;
  const { out, title, json } = values;
  if (!folder || positionals.length > 1) throw new UsageError('Give one folder.', HELP);
  if (!out) throw new UsageError('Give the folder to write with --out.', HELP);
  const { hls, also, ...options } = readExportFlags(values, folder, HELP);
  const flags = compact({
    title,
    baseUrl: readBaseUrl(values['base-url']),
    hls: values.hls && hls,
    also: values.also && also,
  });

  const signal = watchInterrupts();
  const meter = progressMeter();
  const onLecture = (report: LectureReport): void => {
    meter.end();
    const warnings = report.warnings.filter((warning) => !isForReview(report, warning));
    for (const line of problemLines(report.document, { ...report, warnings })) console.error(line);
    if (!json && report.status !== 'unchanged') console.log(lectureLine(report));
  };
  const publishing = { ...options, flags, signal, nextInterrupt: watchInterrupts, onProgress: meter.show, onLecture };
  const outcome = await publishArchive(folder, out, publishing)
    .finally(meter.end)
    .catch((error) => {
      const code = error instanceof SettingsError ? 'bad-settings' : 'publish-failed';
      if (json) printJson({ ok: false, error: { code, message: messageOf(error) } });
      throw error;
    });

  const ok = hasSucceeded(outcome) && !signal.aborted;
  for (const line of problemLines(out, outcome)) console.error(line);
  const review = reviewOf(outcome);
  if (json)
    printJson({ ok, interrupted: signal.aborted || undefined, ...outcome, review, summary: summaryOf(outcome) });
  else console.log(summarise(outcome, out));
  for (const line of reviewLines(review)) console.error(line);
  if (!signal.aborted) return ok ? 0 : 1;
  console.error('Interrupted. What is finished is on the site, and the next run goes on from there.');
  return statusAfter(signal);
}
