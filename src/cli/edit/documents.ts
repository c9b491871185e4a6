import { lstat, stat } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { basename, dirname, join, parse } from 'node:path';
import { MAX_CAPTION_BYTES, readCaptions } from '../../format/captions/index.js';
import { fileKindOf } from '../../format/file-kinds.js';
import { MAX_BYTES } from '../../format/read/limits.js';
import { SAVED_COPY } from '../../format/read/recognise.js';
import { reasonOf } from '../messages.js';
import { ABSENT, readIfThere, save, versionOf } from './document-file.js';
import { fileWithin } from './folder.js';
import { HttpError, notFound, sendWhole, type Exchange } from './http.js';
import { removeAbandonedScratchFiles } from './scratch-files.js';
import { BYTES, mediaType } from './send-file.js';

/** The document that the user named. Its `path` and its `folder` are real paths; as a link, it may lead anywhere. */
export interface Opened {
  name: string;
  path: string;
  folder: string;
}

/** Whisper's console lines are kept in a `.txt` file. */
const mayBeCaptions = (path: string): boolean => fileKindOf(path) === 'captions' || /\.txt$/i.test(path);

const hasCues = (bytes: Uint8Array): boolean => readCaptions(bytes).cues.length > 0;

/** Both the name and the file that a link leads to must be those of captions. */
async function captionFileAt(folder: string, name: string): Promise<string | undefined> {
  const path = mayBeCaptions(name) ? await fileWithin(folder, name) : undefined;
  if (!path || !mayBeCaptions(path) || (await stat(path)).size > MAX_CAPTION_BYTES) return undefined;
  const bytes = await readIfThere(path);
  return bytes && hasCues(bytes) ? path : undefined;
}

/**
 * Where the file of this name is, if it is the document, the 2.0 file beside it, or a caption file that is in the
 * folder already. Nothing else may be written.
 */
export async function writablePath(opened: Opened, name: string): Promise<string | undefined> {
  if (name === opened.name) return opened.path;
  if (name !== parse(opened.name).name + SAVED_COPY) return captionFileAt(opened.folder, name);
  const path = join(opened.folder, name);
  return (await lstat(path).catch(() => undefined)) ? fileWithin(opened.folder, name) : path;
}

export async function sendDocument(exchange: Exchange, path: string): Promise<void> {
  const bytes = await readIfThere(path);
  if (!bytes) throw notFound();
  exchange.response.setHeader('etag', versionOf(bytes));
  sendWhole(exchange, mayBeCaptions(path) ? mediaType(path) : BYTES, bytes);
}

/** It reads to the end also of a body that is too long, or the browser would see a broken connection and no reason. */
async function readBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length <= MAX_BYTES) chunks.push(chunk);
  }
  if (length > MAX_BYTES) throw new HttpError(413, 'The file is over the limit of 10 MB.');
  return Buffer.concat(chunks);
}

export async function receiveDocument({ request, response }: Exchange, path: string): Promise<void> {
  const expected = request.headers['if-match'] ?? (request.headers['if-none-match'] === '*' ? ABSENT : undefined);
  if (!expected) throw new HttpError(428, 'A save must say which version it replaces.');
  const body = await readBody(request);
  const isCaptionFile = (await captionFileAt(dirname(path), basename(path))) !== undefined;
  if (isCaptionFile && !hasCues(body)) throw new HttpError(422, 'A caption file must have cues.');
  // The command has cleared only the document's own folder, and captions may lie in another.
  await removeAbandonedScratchFiles(dirname(path));
  const { saved, version } = await save(path, body, expected).catch((error: unknown) => {
    throw new HttpError(500, `${basename(path)} could not be written: ${reasonOf(error)}.`);
  });
  if (!saved) throw new HttpError(412, 'The file has changed on disk.', { etag: version });
  response.writeHead(204, { etag: version }).end();
}
