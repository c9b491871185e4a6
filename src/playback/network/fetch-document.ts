import { MetaCastError } from '../../format/error.js';
import { MAX_BYTES } from '../../format/read/limits.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { refuseForeign } from '../../format/read/sniff.js';
import type { LocatedCast } from '../page.js';
import { fetchBytes, FetchFailure, type FetchOptions } from './fetch-bytes.js';
import { tryAFewTimes } from './retry.js';

/** @throws {MetaCastError} with the address in its message. */
export async function fetchDocument(
  src: string,
  options: Pick<FetchOptions, 'credentials' | 'cache' | 'platform' | 'signal'>,
): Promise<LocatedCast> {
  let address = src;
  try {
    const attempt = (): ReturnType<typeof fetchBytes> =>
      fetchBytes(src, { ...options, limit: MAX_BYTES, checkHead: refuseForeign });
    const { bytes, url } = await tryAFewTimes(attempt, options.platform.clock, options.signal);
    // Nothing can be resolved against such an address.
    const isOpaque = /^(blob|data):/.test(url);
    if (!isOpaque) address = url;
    return { cast: parseMetaCast(bytes), base: isOpaque ? document.baseURI : url };
  } catch (cause) {
    if (cause instanceof FetchFailure) throw new MetaCastError('fetch-failed', `${cause.url}: ${cause.message}`);
    if (cause instanceof MetaCastError) throw new MetaCastError(cause.code, `${address}: ${cause.message}`, cause.line);
    throw cause;
  }
}
