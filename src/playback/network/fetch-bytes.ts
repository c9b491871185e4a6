import { Alarm } from '../../common/clock.js';
import { readBody } from '../../common/read-body.js';
import { nested } from '../../common/scope.js';
import { failureOfAnswer, FetchFailure, PASSING, PATIENCE } from './policy.js';
import { probeFailedRequest, type RequestOptions } from './probe.js';

export interface FetchOptions extends RequestOptions {
  cache?: RequestCache;
  redirect?: RequestRedirect;
  /** As in a Range header, without its unit. */
  range?: string;
  /** The download stops just past this many bytes, which leaves the refusal to whoever reads them. */
  limit: number;
  /** May throw, to refuse a file by its first bytes. */
  checkHead?: (head: Uint8Array) => void;
}

export interface FetchedBytes {
  bytes: Uint8Array;
  status: number;
  headers: Headers;
  /** Where redirects led. */
  url: string;
}

const NO_ANSWER = 'The request failed: the network is down, or CORS or the page’s security policy forbids it.';

/** @throws {FetchFailure}, or the `TypeError` of a request that has failed. */
async function fetchOnce(url: string, options: FetchOptions): Promise<FetchedBytes> {
  const { credentials, cache, redirect, range, limit, checkHead, platform, signal } = options;
  const headers = range ? { range: `bytes=${range}` } : undefined;
  const request = nested(signal);
  const patience = new Alarm(platform.clock, request.signal);
  const expectData = (): void => patience.set(PATIENCE, () => request.abort());
  try {
    expectData();
    const response = await platform.network.fetch(url, {
      signal: request.signal,
      credentials,
      cache,
      redirect,
      headers,
    });
    if (!response.ok) throw failureOfAnswer(response, url);
    const bytes = await readBody(response, limit, (chunk, offset) => {
      if (offset === 0) checkHead?.(chunk);
      expectData();
    });
    return { bytes, status: response.status, headers: response.headers, url: response.url };
  } catch (cause) {
    signal.throwIfAborted();
    throw request.signal.aborted ? new FetchFailure(`No data for ${PATIENCE} s.`, PASSING, url) : cause;
  } finally {
    request.abort();
  }
}

/**
 * One try at a file.
 * @throws {FetchFailure}
 */
export async function fetchBytes(url: string, options: FetchOptions): Promise<FetchedBytes> {
  try {
    return await fetchOnce(url, options);
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    throw new FetchFailure(NO_ANSWER, await probeFailedRequest(url, options), url);
  }
}

/** For a file that playback can do without. Another origin may well not allow it to be read. */
export async function tryFetchBytes(url: string, options: FetchOptions): Promise<FetchedBytes | undefined> {
  try {
    return await fetchOnce(url, options);
  } catch (cause) {
    if (cause instanceof FetchFailure || cause instanceof TypeError) return undefined;
    throw cause;
  }
}
