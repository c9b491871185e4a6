import { existsSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { dirname, join, parse, resolve, sep } from 'node:path';
import { isWebUrl, readArguments, UsageError } from '../arguments.js';
import { statusAfter, watchInterrupts } from '../interrupts.js';
import { count, printable, reasonOf } from '../messages.js';
import type { Content } from './content.js';
import { fromAddress } from './from-address.js';
import { fromFolder } from './from-folder.js';
import { packageEntries } from './package-entries.js';
import { writeZip } from './write-zip.js';

const HELP = `Usage: metacast-player scorm FOLDER|URL --out FILE.zip

Writes a SCORM 1.2 package, which tells an LMS who has watched the lecture.

FOLDER is what "export" wrote, and goes into the package whole. With the URL of a lecture's embed.html, or of
metacast-player.html?src=…, the package is small and shows that page.

  -o, --out FILE.zip  the package to write; one that is there is replaced
  -h, --help          show this help

Exits with 0 when the package is written, 1 when it is not, 2 on wrong use.`;

const OPTIONS = { out: { type: 'string', short: 'o' } } as const;

/** Whether a file that may not exist yet would lie within the folder, by whatever links. */
async function isInside(file: string, folder: string): Promise<boolean> {
  let parent = dirname(resolve(file));
  while (!existsSync(parent) && parent !== dirname(parent)) parent = dirname(parent);
  return join(await realpath(parent), sep).startsWith(join(await realpath(folder), sep));
}

async function readContent(source: string, out: string): Promise<Content> {
  if (isWebUrl(source)) {
    return fromAddress(source, parse(out).name, (message) => console.error(printable(`warning: ${message}`)));
  }
  if (/^[a-z][\w+.-]+:/i.test(source) && !existsSync(source)) {
    throw new UsageError('Give a folder, or an address that begins with https:// or http://.', HELP);
  }
  const content = await fromFolder(source);
  if (await isInside(out, source)) throw new Error(`${out} is inside ${source}. Write the package somewhere else.`);
  return content;
}

const sizeText = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, OPTIONS, HELP);
  const [source] = positionals;
  const { out } = values;
  if (!source || positionals.length > 1) throw new UsageError('Give one folder or address.', HELP);
  if (!out || !/\.zip$/i.test(out)) throw new UsageError('Give a file that ends in .zip with --out.', HELP);

  const entries = packageEntries(await readContent(source, out));
  const signal = watchInterrupts();
  try {
    await writeZip(entries, out, signal);
  } catch (error) {
    if (signal.aborted) {
      console.error('Interrupted; nothing was written.');
      return statusAfter(signal);
    }
    const { path } = error as NodeJS.ErrnoException;
    const isSource = entries.some((entry) => 'file' in entry && entry.file === path);
    const subject = isSource ? `${path} cannot be read` : `${out} cannot be written`;
    throw new Error(`${subject}: ${reasonOf(error)}.`, { cause: error });
  }
  const facts = [count(entries.length, 'file'), sizeText((await stat(out)).size)];
  console.log(printable(`Wrote ${out} (${facts.join(', ')}). Upload it to the LMS as a SCORM package.`));
  return 0;
}
