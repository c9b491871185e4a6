import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { mediaTypeOf } from '../../format/file-kinds.js';
import { answerIfUnchanged, HttpError, type Exchange } from './http.js';
import { answerRange, sendBody } from './range.js';

export const BYTES = 'application/octet-stream';

/** Only media have a type. Anything else is sent as bytes, so that no file of the folder is a page or a script. */
export const mediaType = (name: string): string => mediaTypeOf(name) ?? BYTES;

export const fileEtag = ({ size, mtimeMs }: Stats): string => `"${size}-${mtimeMs}"`;

/** Answers with a file, or the range of it that is asked for. */
export async function sendFile(exchange: Exchange, path: string, type: string): Promise<void> {
  const { request, response } = exchange;
  const stats = await stat(path);
  const etag = fileEtag(stats);
  if (answerIfUnchanged(exchange, etag)) return;

  const isSameFile = (request.headers['if-range'] ?? etag) === etag;
  const answer = answerRange(isSameFile ? request.headers.range : undefined, stats.size);
  if (answer.status === 416) {
    throw new HttpError(416, 'The file has no such range.', { 'content-range': answer.headers['content-range']! });
  }
  response.writeHead(answer.status, { ...answer.headers, 'content-type': type });
  await sendBody(exchange, path, answer);
}
