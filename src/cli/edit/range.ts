// The servers of the demo, the tests and the benchmark use this too, through scripts/lib/http.mjs.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { Exchange } from './http.js';

export interface RangeAnswer {
  status: 200 | 206 | 416;
  headers: { 'accept-ranges': 'bytes'; 'content-length': number; 'content-range'?: string };
  /** The body is the bytes from `start` up to, but not including, `end`. */
  start: number;
  end: number;
}

function answer(status: RangeAnswer['status'], start: number, end: number, contentRange?: string): RangeAnswer {
  const headers: RangeAnswer['headers'] = { 'accept-ranges': 'bytes', 'content-length': end - start };
  if (contentRange) headers['content-range'] = contentRange;
  return { status, headers, start, end };
}

/** Reads a Range header that asks for a single range. HTTP lets a server answer any other with the whole file. */
export function answerRange(header: string | undefined, size: number): RangeAnswer {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (!first && !last) return answer(200, 0, size);
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(size, Number(last) + 1) : size;
  if (start >= end) return answer(416, 0, 0, `bytes */${size}`);
  return answer(206, start, end, `bytes ${start}-${end - 1}/${size}`);
}

/** Ends a response with the answer's bytes of a file. Rejects if the file cannot be read or the client hangs up. */
export async function sendBody(
  { request, response }: Exchange,
  path: string,
  { start, end }: RangeAnswer,
): Promise<void> {
  if (request.method === 'HEAD' || start === end) response.end();
  else await pipeline(createReadStream(path, { start, end: end - 1 }), response);
}
