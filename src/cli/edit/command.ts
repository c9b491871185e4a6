import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { lstat, realpath } from 'node:fs/promises';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MetaCastError } from '../../format/error.js';
import { fileKindOf } from '../../format/file-kinds.js';
import { RECORDING_KINDS } from '../../format/jobs.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { isWebUrl, readArguments, UsageError } from '../arguments.js';
import { existingFile } from '../create/places.js';
import { watchInterrupts } from '../interrupts.js';
import { clearUpAfterKills } from '../media/scratch.js';
import { printable, problemLine, reasonOf } from '../messages.js';
import { readDocument } from '../resource.js';
import type { Opened } from './documents.js';
import { jobPrinter } from './jobs/terminal.js';
import { removeAbandonedScratchFiles } from './scratch-files.js';
import { serveEditor } from './server.js';

const HELP = `Usage: metacast-player edit VIDEO|FILE [--port N]

Prints an address on this machine at which the editor has the document open, saves to it, and exports it.
For a recording, the document is NAME.xml. If there is none, it is made first, with the slides and the
captions of that name. Only the document's folder is served. Making and exporting need ffmpeg.

  --port N     the port to listen on; by default the document's usual one, or another if that is in use
  -h, --help   show this help

Stop it with Ctrl+C. Exits with 0 when stopped, 1 when it cannot start, 2 on wrong use.`;

const MAX_PORT = 65_535;
const USUAL_PORTS = { first: 20_000, count: 10_000 };
/** How many of a document's own ports are tried before any is taken. */
const OWN_PORTS = 4;

/** The browser keeps drafts for one port, so each document has ports of its own, the same in every run. */
function ownPorts(path: string): number[] {
  const hash = createHash('sha256').update(path).digest();
  return Array.from(
    { length: OWN_PORTS },
    (_, index) => USUAL_PORTS.first + (hash.readUInt32BE(index * 4) % USUAL_PORTS.count),
  );
}

/** Takes the first of the document's ports that is free, and says so if that is not the usual one. */
async function serveOnOwnPort(opened: Opened): ReturnType<typeof serveEditor> {
  const [usual, ...spare] = ownPorts(opened.path);
  let server = await serveEditor(opened, usual!).catch(() => undefined);
  if (server) return server;
  for (const port of spare) server ??= await serveEditor(opened, port).catch(() => undefined);
  server ??= await serveEditor(opened, 0);
  const { port } = new URL(server.url);
  console.error(
    `The document's usual port, ${usual}, is in use, perhaps by another "edit" of it. Unsaved work from there does not ` +
      `show here. To get back work that you leave unsaved here, start with --port ${port}.\n`,
  );
  return server;
}

/** Why the file is nothing to edit, if so. A document with a slip in its syntax is: the editor is a place to mend it. */
async function refusalOf(file: string): Promise<MetaCastError | undefined> {
  try {
    parseMetaCast((await readDocument(pathToFileURL(file).href)).bytes);
  } catch (error) {
    if (!(error instanceof MetaCastError)) throw error;
    if (['fetch-failed', 'not-metacast', 'too-large'].includes(error.code)) return error;
  }
}

/** The document that a file stands for. A `recording` is the name of the one from which it is still to be made. */
async function documentFor(file: string): Promise<{ document: string; recording?: string }> {
  if (!RECORDING_KINDS.includes(fileKindOf(file))) return { document: file };
  await existingFile(file);
  const { dir, name, base } = parse(file);
  const document = join(dir, `${name}.xml`);
  return (await lstat(document).catch(() => undefined)) ? { document } : { document, recording: base };
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, { port: { type: 'string' } }, HELP);
  const [file] = positionals;
  const { port } = values;
  if (!file || positionals.length > 1) throw new UsageError('Give one document or recording.', HELP);
  if (isWebUrl(file)) throw new UsageError('The editor saves only to disk: download the lecture first.', HELP);
  if (port !== undefined && (!/^\d+$/.test(port) || Number(port) > MAX_PORT)) {
    throw new UsageError(`The port must be a number up to ${MAX_PORT}.`, HELP);
  }
  const { document, recording } = await documentFor(file);
  const refusal = recording ? undefined : await refusalOf(document);
  if (refusal) {
    console.error(problemLine(document, 'error', refusal));
    if (document !== file) console.error('To make a lecture of the recording, move that file away first.');
    else if (refusal.code !== 'fetch-failed') console.error('Give a MetaCast document, or a recording such as an MP4.');
    return 1;
  }

  const name = basename(document);
  const folder = await realpath(dirname(resolve(document)));
  const opened = { name, folder, path: recording ? join(folder, name) : await realpath(document) };
  await clearUpAfterKills(folder);
  // A document that is a link is saved where it leads, and its 2.0 copy beside the link.
  for (const each of new Set([folder, dirname(opened.path)])) await removeAbandonedScratchFiles(each);
  const serving = port === undefined ? serveOnOwnPort(opened) : serveEditor(opened, Number(port));
  const server = await serving.catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'EADDRINUSE' ? 'it is in use' : reasonOf(error);
    throw new Error(`Port ${port ?? 0} cannot be used: ${reason}. Give another with --port, or leave that out.`);
  });
  const interrupted = once(watchInterrupts(), 'abort');
  try {
    server.jobs.onChange(jobPrinter());
    if (recording) await server.jobs.create(recording);
    const doing = recording ? `Making ${document} from ${file}. Follow it and edit it` : `Editing ${document}`;
    console.log(
      `${printable(doing)} at\n\n  ${server.url}\n\nWhoever has this address can read the document's folder. Stop with Ctrl+C.`,
    );
    await interrupted;
  } finally {
    await server.close();
  }
  return 0;
}
