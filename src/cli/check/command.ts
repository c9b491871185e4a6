import { folderUrl, isWebUrl, readArguments, UsageError } from '../arguments.js';
import { checkDocument, type Report } from './check-document.js';
import type { CheckOptions } from './checking.js';
import { findDocuments } from './find-documents.js';
import { inOrder } from './in-order.js';
import { describe, passes, summarise, summaryOf } from './report.js';

const HELP = `Usage: metacast-player check [OPTIONS] PATH|URL…

Says what a viewer would get from each document, and what is wrong. Folders are searched for documents.

  --json                     print the result as JSON
  --strict                   count a warning as a failure
  --offline                  do not request the videos, slides and other files that are on the web
  --media-base DIR|URL       where the videos are, if not beside the document
  --slide-base DIR|URL       where the slides are, if not beside the document
  --publishid TYPE=TEMPLATE  a URL with {id} in it, for a type of publish id; may be repeated
  -h, --help                 show this help

Exits with 0 when all will play, 1 when something will not, 2 on wrong use.`;

const DOCUMENTS_AT_ONCE = 8;

function readBase(place?: string): string | undefined {
  if (!place || !isWebUrl(place)) return place && folderUrl(place);
  if (!URL.canParse(place)) throw new UsageError(`${place} is not a URL.`, HELP);
  return place.replace(/\/?$/, '/');
}

function readTemplate(option: string): [type: string, template: string] {
  const [, type, template] = /^([^=]+)=(.*\{id\}.*)$/.exec(option) ?? [];
  if (!type || !template)
    throw new UsageError(`--publishid needs TYPE=TEMPLATE with {id} in it, not "${option}".`, HELP);
  return [type.toLowerCase(), template];
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(
    args,
    {
      json: { type: 'boolean' },
      strict: { type: 'boolean' },
      offline: { type: 'boolean' },
      'media-base': { type: 'string' },
      'slide-base': { type: 'string' },
      publishid: { type: 'string', multiple: true },
    },
    HELP,
  );
  if (!positionals.length) throw new UsageError('Give at least one file, folder or URL.', HELP);
  const options: CheckOptions = {
    offline: values.offline ?? false,
    mediaBase: readBase(values['media-base']),
    slideBase: readBase(values['slide-base']),
    templates: new Map(values.publishid?.map(readTemplate)),
  };

  const { strict = false } = values;
  const { targets, skipped } = await findDocuments(positionals);
  const documents: Report[] = [];
  for await (const report of inOrder(targets, DOCUMENTS_AT_ONCE, (target) => checkDocument(target, options))) {
    documents.push(report);
    if (!values.json) console.log(describe(report, strict));
  }

  const ok = documents.every((report) => passes(report, strict));
  if (values.json) console.log(JSON.stringify({ ok, documents, skipped, summary: summaryOf(documents) }, null, 2));
  else console.log(summarise(documents, skipped, strict));
  return ok ? 0 : 1;
}
