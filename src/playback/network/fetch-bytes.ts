import { Alarm, nested } from '../../common/scope.js';
import { isPassing } from './status.js';

/** Seconds that a server may send nothing. */
export const PATIENCE = 15;

export class FetchFailure extends Error {
  constructor(
    message: string,
    /** Whether the same request may well succeed a little later. */
    readonly passing: boolean,
    /** Where redirects had led. */
    readonly url: string,
  ) {
    super(message);
  }
}

export interface FetchOptions {
  credentials: RequestCredentials;
  cache?: RequestCache;
  /** As in a Range header, without its unit. */
  range?: string;
  /** The download stops just past this many bytes, which leaves the refusal to whoever reads them. */
  limit: number;
  /** May throw, to refuse a file by its first bytes. */
  checkHead?: (head: Uint8Array) => void;
  signal: AbortSignal;
}

const NO_ANSWER = 'The request failed: the network is down, or CORS or the page’s security policy forbids it.';

/**
 * One try at a file. `url` in the result is where redirects led.
 * @throws {FetchFailure}
 */
export async function fetchBytes(url: string, options: FetchOptions): Promise<{ bytes: Uint8Array; url: string }> {
  const { credentials, cache, range, signal } = options;
  const headers = range ? { range: `bytes=${range}` } : undefined;
  const request = nested(signal);
  const silence = new Alarm(request.signal);
  const expectData = (): void => silence.set(PATIENCE, () => request.abort());
  try {
    expectData();
    const response = await fetch(url, { signal: request.signal, credentials, cache, headers });
    const { ok, status } = response;
    if (!ok) throw new FetchFailure(`HTTP ${status}.`, isPassing(status), response.redirected ? response.url : url);
    return { bytes: await readBody(response, options, expectData), url: response.url };
  } catch (cause) {
    signal.throwIfAborted();
    // A server that has had our whole patience is not asked again at once.
    if (request.signal.aborted) throw new FetchFailure(`No data for ${PATIENCE} s.`, false, url);
    throw cause instanceof TypeError ? new FetchFailure(NO_ANSWER, true, url) : cause;
  } finally {
    request.abort();
  }
}

async function readBody(response: Response, options: FetchOptions, onData: () => void): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader && size <= options.limit) {
    const { value } = await reader.read();
    if (!value) break;
    if (!size) options.checkHead?.(value);
    onData();
    chunks.push(value);
    size += value.length;
  }

  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
