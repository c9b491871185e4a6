import { Alarm } from '../../common/clock.js';
import { readBody } from '../../common/read-body.js';
import { nested } from '../../common/scope.js';
import { isPassing, type RequestOptions } from './status.js';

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

export interface FetchOptions extends RequestOptions {
  cache?: RequestCache;
  /** As in a Range header, without its unit. */
  range?: string;
  /** The download stops just past this many bytes, which leaves the refusal to whoever reads them. */
  limit: number;
  /** May throw, to refuse a file by its first bytes. */
  checkHead?: (head: Uint8Array) => void;
}

export interface FetchedBytes {
  bytes: Uint8Array;
  headers: Headers;
  /** Where redirects led. */
  url: string;
}

const NO_ANSWER = 'The request failed: the network is down, or CORS or the page’s security policy forbids it.';

/**
 * One try at a file.
 * @throws {FetchFailure}
 */
export async function fetchBytes(url: string, options: FetchOptions): Promise<FetchedBytes> {
  const { credentials, cache, range, limit, checkHead, platform, signal } = options;
  const headers = range ? { range: `bytes=${range}` } : undefined;
  const request = nested(signal);
  const patience = new Alarm(platform.clock, request.signal);
  const expectData = (): void => patience.set(PATIENCE, () => request.abort());
  try {
    expectData();
    const response = await platform.network.fetch(url, { signal: request.signal, credentials, cache, headers });
    const { ok, status } = response;
    if (!ok) throw new FetchFailure(`HTTP ${status}.`, isPassing(status), response.redirected ? response.url : url);
    const bytes = await readBody(response, limit, (chunk, offset) => {
      if (offset === 0) checkHead?.(chunk);
      expectData();
    });
    return { bytes, headers: response.headers, url: response.url };
  } catch (cause) {
    signal.throwIfAborted();
    // A server that has had our whole patience is not asked again at once.
    if (request.signal.aborted) throw new FetchFailure(`No data for ${PATIENCE} s.`, false, url);
    throw cause instanceof TypeError ? new FetchFailure(NO_ANSWER, true, url) : cause;
  } finally {
    request.abort();
  }
}

/** For a file that playback can do without. Another origin may well not allow it to be read. */
export async function tryFetchBytes(url: string, options: FetchOptions): Promise<FetchedBytes | undefined> {
  try {
    return await fetchBytes(url, options);
  } catch (cause) {
    if (cause instanceof FetchFailure) return undefined;
    throw cause;
  }
}
