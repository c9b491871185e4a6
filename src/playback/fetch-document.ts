import { MetaCastError } from '../format/error.js';
import { MAX_BYTES } from '../format/read/limits.js';
import type { MetaCast } from '../format/model.js';
import { parseMetaCast } from '../format/read/parse.js';
import { refuseForeign } from '../format/read/sniff.js';
import { Alarm, nested, sleep } from './scope.js';
import { PATIENCE } from './sources/watchdog.js';

/** A document with the address that its relative addresses resolve against. */
export interface Located {
  cast: MetaCast;
  base: string;
}

const ATTEMPTS = 3;

/** @throws {MetaCastError} with the address in its message. */
export async function fetchDocument(
  url: string,
  credentials: RequestCredentials,
  signal: AbortSignal,
): Promise<Located> {
  const request = nested(signal);
  const silence = new Alarm(request.signal);
  const expectData = (): void => silence.set(PATIENCE, () => request.abort());
  try {
    for (let attempt = 1; ; attempt++) {
      expectData();
      const response = await fetch(url, { signal: request.signal, credentials });
      if (response.redirected) url = response.url;
      if (response.ok) {
        const base = /^(blob|data):/.test(response.url) ? document.baseURI : response.url;
        return { cast: parseMetaCast(await readBytes(response, expectData)), base };
      }
      if (response.status < 500 || attempt === ATTEMPTS) {
        throw new MetaCastError('fetch-failed', `HTTP ${response.status}.`);
      }
      await sleep(attempt, signal);
    }
  } catch (cause) {
    signal.throwIfAborted();
    if (cause instanceof MetaCastError) throw new MetaCastError(cause.code, `${url}: ${cause.message}`, cause.line);
    const reason = request.signal.aborted
      ? `No data for ${PATIENCE} s.`
      : 'The request failed: the network is down, or CORS or the page’s security policy forbids it.';
    throw new MetaCastError('fetch-failed', `${url}: ${reason}`);
  } finally {
    request.abort();
  }
}

/** Stops just past the size limit, which leaves the refusal to the reader. */
async function readBytes(response: Response, onData: () => void): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader && size <= MAX_BYTES) {
    const { value } = await reader.read();
    if (!value) break;
    if (!size) refuseForeign(value);
    onData();
    chunks.push(value);
    size += value.length;
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
}
