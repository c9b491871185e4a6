import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MetaCastError } from '../../format/error.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { isWebUrl, readArguments, UsageError } from '../arguments.js';
import { watchInterrupts } from '../interrupts.js';
import { printable, problemLine, reasonOf } from '../messages.js';
import { readDocument } from '../resource.js';
import type { Opened } from './documents.js';
import { removeAbandonedScratchFiles } from './scratch-files.js';
import { serveEditor } from './server.js';

const HELP = `Usage: metacast-player edit FILE [--port N]

Prints an address on this machine at which the editor has the document open, and saves to it.
It serves only the document's folder. With ffmpeg, the waveform comes sooner.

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

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, { port: { type: 'string' } }, HELP);
  const [file] = positionals;
  const { port } = values;
  if (!file || positionals.length > 1) throw new UsageError('Give one document.', HELP);
  if (isWebUrl(file)) throw new UsageError('The editor saves only to disk: download the lecture first.', HELP);
  if (port !== undefined && (!/^\d+$/.test(port) || Number(port) > MAX_PORT)) {
    throw new UsageError(`The port must be a number up to ${MAX_PORT}.`, HELP);
  }
  const refusal = await refusalOf(file);
  if (refusal) {
    console.error(problemLine(file, 'error', refusal));
    if (refusal.code !== 'fetch-failed') console.error('To begin with a recording, use "metacast-player create".');
    return 1;
  }

  const opened = { name: basename(file), path: await realpath(file), folder: await realpath(dirname(resolve(file))) };
  // A document that is a link is saved where it leads, and its 2.0 copy beside the link.
  for (const folder of new Set([opened.folder, dirname(opened.path)])) await removeAbandonedScratchFiles(folder);
  const serving = port === undefined ? serveOnOwnPort(opened) : serveEditor(opened, Number(port));
  const server = await serving.catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'EADDRINUSE' ? 'it is in use' : reasonOf(error);
    throw new Error(`Port ${port ?? 0} cannot be used: ${reason}. Give another with --port, or leave that out.`);
  });
  const interrupted = once(watchInterrupts(), 'abort');
  console.log(
    `Editing ${printable(file)} at\n\n  ${server.url}\n\nWhoever has this address can read the document's folder. Stop with Ctrl+C.`,
  );
  await interrupted;
  server.close();
  return 0;
}
