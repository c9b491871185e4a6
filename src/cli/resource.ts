import { open, stat } from 'node:fs/promises';
import { MAX_CAPTION_BYTES, readCaptions, type Cue } from '../format/captions/index.js';
import { MetaCastError } from '../format/error.js';
import type { Caption, Warning } from '../format/model.js';
import { MAX_BYTES } from '../format/read/limits.js';
import { reasonOf } from './messages.js';

/** As long as the player waits for data. */
const PATIENCE = 15_000;

/** Part of a file on disk or on the web. */
export interface Part {
  bytes: Buffer;
  /** After redirects. */
  url: string;
  /** Of the whole file, where known. */
  size?: number;
  /** Whether any other part can be had. */
  seekable: boolean;
}

async function readFromDisk(url: string, start: number, length: number): Promise<Part> {
  const stats = await stat(new URL(url));
  // Opening a pipe would wait for ever.
  if (!stats.isFile()) throw new Error('not a file');
  const file = await open(new URL(url));
  try {
    const buffer = Buffer.alloc(Math.max(0, Math.min(length, stats.size - start)));
    const { bytesRead } = await file.read(buffer, 0, buffer.length, start);
    return { bytes: buffer.subarray(0, bytesRead), url, size: stats.size, seekable: true };
  } finally {
    await file.close();
  }
}

async function readFromWeb(url: string, start: number | undefined, length: number): Promise<Part> {
  const request = new AbortController();
  const timer = setTimeout(() => request.abort(new Error(`no data for ${PATIENCE / 1000} s`)), PATIENCE);
  try {
    const headers: Record<string, string> =
      start === undefined ? {} : { range: `bytes=${start}-${start + length - 1}` };
    const response = await fetch(url, { headers, signal: request.signal });
    // No range lies within an empty file.
    if (response.status === 416 && start === 0) return { bytes: Buffer.alloc(0), url, size: 0, seekable: true };
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const chunks: Uint8Array[] = [];
    let received = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      timer.refresh();
      chunks.push(chunk);
      if ((received += chunk.length) >= length) break;
    }
    const size = Number(response.headers.get('content-range')?.split('/')[1]) || undefined;
    const bytes = Buffer.concat(chunks).subarray(0, length);
    return { bytes, url: response.url, size, seekable: response.status === 206 };
  } finally {
    clearTimeout(timer);
    request.abort();
  }
}

/** Reads at most `length` bytes. With a `start`, a server is asked for a range; one without ranges sends the beginning. */
export function readPart(url: string, length: number, start?: number): Promise<Part> {
  return url.startsWith('file:') ? readFromDisk(url, start ?? 0, length) : readFromWeb(url, start, length);
}

/** Reads one byte more than a document may have, which is enough for the reader to refuse it. */
export async function readDocument(url: string): Promise<Part> {
  try {
    return await readPart(url, MAX_BYTES + 1);
  } catch (error) {
    throw new MetaCastError('fetch-failed', `The document could not be read: ${reasonOf(error)}.`);
  }
}

/** Reads a caption file as the player does. Each warning names the file. */
export async function readCaptionFile(
  url: string,
  { path, language }: Caption,
): Promise<{ cues: Cue[]; warnings: Warning[] }> {
  const { cues, warnings } = readCaptions((await readPart(url, MAX_CAPTION_BYTES + 1)).bytes, language);
  return { cues, warnings: warnings.map(({ code, message }) => ({ code, message: `"${path}": ${message}` })) };
}
