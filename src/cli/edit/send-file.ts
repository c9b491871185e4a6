import { createReadStream, type Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { answerIfUnchanged, HttpError, type Exchange } from './http.js';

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

/** The first and the last byte of a single range. HTTP lets a server answer any other header with the whole file. */
function readRange(header: string, size: number): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header) ?? [];
  if (!first && !last) return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(size - 1, Number(last)) : size - 1;
  if (start > end) throw new HttpError(416, 'The file has no such range.', { 'content-range': `bytes */${size}` });
  return { start, end };
}

/** Answers with a file, or the range of it that is asked for. */
export async function sendFile(exchange: Exchange, path: string, type: string): Promise<void> {
  const { request, response } = exchange;
  const stats = await stat(path);
  const etag = fileEtag(stats);
  if (answerIfUnchanged(exchange, etag)) return;

  const isSameFile = (request.headers['if-range'] ?? etag) === etag;
  const range = isSameFile ? readRange(request.headers.range ?? '', stats.size) : undefined;
  const { start, end } = range ?? { start: 0, end: stats.size - 1 };
  if (range) response.setHeader('content-range', `bytes ${start}-${end}/${stats.size}`);
  response.writeHead(range ? 206 : 200, {
    'accept-ranges': 'bytes',
    'content-type': type,
    'content-length': end - start + 1,
  });
  if (request.method === 'HEAD' || !stats.size) response.end();
  else await pipeline(createReadStream(path, { start, end }), response);
}
