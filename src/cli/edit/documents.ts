import { lstat } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { join, parse } from 'node:path';
import { MAX_BYTES } from '../../format/read/limits.js';
import { SAVED_COPY } from '../../format/read/recognise.js';
import { reasonOf } from '../messages.js';
import { ABSENT, readIfThere, save, versionOf } from './document-file.js';
import { fileWithin } from './folder.js';
import { HttpError, notFound, sendWhole, type Exchange } from './http.js';
import { BYTES } from './send-file.js';

/** The document that the user named. Its `path` and its `folder` are real paths; as a link, it may lead anywhere. */
export interface Opened {
  name: string;
  path: string;
  folder: string;
}

/** Where the file of this name is, if it is the document or the 2.0 file beside it. Nothing else may be written. */
export async function writablePath(opened: Opened, name: string): Promise<string | undefined> {
  if (name === opened.name) return opened.path;
  if (name !== parse(opened.name).name + SAVED_COPY) return undefined;
  const path = join(opened.folder, name);
  return (await lstat(path).catch(() => undefined)) ? fileWithin(opened.folder, name) : path;
}

export async function sendDocument(exchange: Exchange, path: string): Promise<void> {
  const bytes = await readIfThere(path);
  if (!bytes) throw notFound();
  exchange.response.setHeader('etag', versionOf(bytes));
  sendWhole(exchange, BYTES, bytes);
}

/** It reads to the end also of a body that is too long, or the browser would see a broken connection and no reason. */
async function readBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length <= MAX_BYTES) chunks.push(chunk);
  }
  if (length > MAX_BYTES) throw new HttpError(413, 'The document is over the limit of 10 MB.');
  return Buffer.concat(chunks);
}

export async function receiveDocument({ request, response }: Exchange, path: string): Promise<void> {
  const expected = request.headers['if-match'] ?? (request.headers['if-none-match'] === '*' ? ABSENT : undefined);
  if (!expected) throw new HttpError(428, 'A save must say which version it replaces.');
  const { saved, version } = await save(path, await readBody(request), expected).catch((error: unknown) => {
    throw new HttpError(500, `${parse(path).base} could not be written: ${reasonOf(error)}.`);
  });
  if (!saved) throw new HttpError(412, 'The file has changed on disk.', { etag: version });
  response.writeHead(204, { etag: version }).end();
}
