import { tryFetchBytes } from './fetch-bytes.js';
import type { RequestOptions } from './probe.js';

/** A file's first bytes, one character for each, or nothing if they cannot be had. */
export async function peek(url: string, size: number, options: RequestOptions): Promise<string | undefined> {
  const answer = await tryFetchBytes(url, { ...options, limit: size });
  options.signal.throwIfAborted();
  return answer && new TextDecoder('latin1').decode(answer.bytes);
}
