import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { answerIfUnchanged, HttpError, type Exchange } from './http.js';
import { answerRange, sendBody } from './range.js';

export const BYTES = 'application/octet-stream';

/** Only media. Anything else is sent as bytes, so that no file of the folder is a page or a script. */
const TYPES: Record<string, string> = {
  '.avif': 'image/avif',
  '.bmp': 'image/bmp',
  '.gif': 'image/gif',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.m3u8': 'application/vnd.apple.mpegurl',
  '.m4a': 'audio/mp4',
  '.m4v': 'video/mp4',
  '.mov': 'video/quicktime',
  '.mp3': 'audio/mpeg',
  '.mp4': 'video/mp4',
  '.ogg': 'application/ogg',
  '.ogv': 'video/ogg',
  '.ts': 'video/mp2t',
  '.webm': 'video/webm',
  '.vtt': 'text/vtt',
};

export const mediaType = (name: string): string => TYPES[extname(name).toLowerCase()] ?? BYTES;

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
