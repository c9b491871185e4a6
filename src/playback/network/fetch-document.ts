import { MetaCastError } from '../../format/error.js';
import { MAX_BYTES } from '../../format/read/limits.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { refuseForeign } from '../../format/read/sniff.js';
import type { LocatedCast } from '../page.js';
import { fetchBytes, type FetchOptions } from './fetch-bytes.js';
import { FetchFailure, reasonOf } from './policy.js';
import type { Recovery } from './retry.js';

interface Options extends Pick<FetchOptions, 'credentials' | 'cache' | 'platform' | 'signal'> {
  /** Without it there is one try. */
  recovery?: Recovery;
  onFault?: (url: string, reason: string) => void;
}

/** @throws {MetaCastError} with the address in its message. */
export async function fetchDocument(src: string, options: Options): Promise<LocatedCast> {
  const { recovery, onFault, signal } = options;
  const onFailure = (cause: Error): void => onFault?.(src, reasonOf(cause));
  let address = src;
  try {
    const attempt = (): ReturnType<typeof fetchBytes> =>
      fetchBytes(src, { ...options, limit: MAX_BYTES, checkHead: refuseForeign });
    const { bytes, url } = await (recovery?.insist(attempt, signal, onFailure) ?? attempt());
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
