import { createWriteStream } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { MAX_DECK_BYTES } from '../../../format/jobs.js';
import { reasonOf } from '../../messages.js';
import { HttpError } from '../http.js';
import type { Reporting } from './reporting.js';

/** The length that a request states. Node reads no more than that as its body. */
export function lengthOfUpload({ headers }: IncomingMessage): number {
  const length = Number(headers['content-length']);
  if (!length) throw new HttpError(411, 'The file is empty, or its size is not stated.');
  if (length > MAX_DECK_BYTES) throw new HttpError(413, `The file is over the limit of ${MAX_DECK_BYTES / 1e6} MB.`);
  return length;
}

/** A name that is safe on every system, and still tells the user which file a message is about. */
export const safeName = (name: string): string => name.replace(/[^\p{L}\p{M}\p{N} ._()-]|^\./gu, '_').slice(-60);

/** Streams the request's body into a new file. */
export async function receiveUpload(request: IncomingMessage, path: string, reporting: Reporting): Promise<void> {
  const { signal, onProgress } = reporting;
  const length = lengthOfUpload(request);
  async function* counted(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let received = 0;
    for await (const chunk of chunks) {
      onProgress('Receiving the file', (received += chunk.length) / length);
      yield chunk;
    }
  }
  await pipeline(request, counted, createWriteStream(path, { flags: 'wx' }), { signal }).catch((error: unknown) => {
    throw new Error(`The file did not arrive whole: ${reasonOf(error)}.`);
  });
}
