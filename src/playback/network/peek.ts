import { ignore } from '../../common/scope.js';
import { fetchBytes, type FetchOptions } from './fetch-bytes.js';

type Options = Pick<FetchOptions, 'credentials' | 'signal'>;

/** A file's first bytes, one character for each, or nothing if they cannot be had: another origin may not allow it. */
export async function peek(url: string, size: number, { credentials, signal }: Options): Promise<string | undefined> {
  const answer = await fetchBytes(url, { credentials, signal, limit: size }).catch(ignore);
  signal.throwIfAborted();
  return answer ? new TextDecoder('latin1').decode(answer.bytes) : undefined;
}
