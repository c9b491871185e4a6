// Reading a document from a server, and what the `edit` command's server can do besides.
import { EditError } from '../../format/edit/index.js';
import { documentBytes } from './dropped.js';
import { nameOf, pathOf } from './paths.js';

/** @throws {EditError} whose message begins with `failure`. */
export async function request(url: string, init: RequestInit, failure: string): Promise<Response> {
  const response = await fetch(url, { cache: 'no-store', ...init }).catch(() => {
    throw new EditError(`${failure}: the server does not answer.`);
  });
  if (response.ok || response.status === 412) return response;
  const isExplained = response.headers.get('content-type')?.startsWith('text/plain');
  const reason = isExplained ? (await response.text()).slice(0, 300).trim() : '';
  throw new EditError(`${failure}: HTTP ${response.status}. ${reason}`.trim());
}

export interface ServedDocument {
  /** Where redirects led. */
  url: string;
  bytes: Uint8Array;
  etag?: string;
}

/** @throws {EditError} */
export async function getDocument(url: string): Promise<ServedDocument> {
  const response = await request(url, {}, `${nameOf(pathOf(url))} cannot be opened`);
  const etag = response.headers.get('etag') ?? undefined;
  return { url: response.url || url, bytes: await documentBytes(await response.blob()), etag };
}

/** The paths of the files in a document's folder, if the server tells. */
export async function listFolder(documentUrl: string): Promise<string[] | undefined> {
  try {
    const response = await request(new URL('.', documentUrl).href, { headers: { accept: 'application/json' } }, '');
    const paths: unknown = await response.json();
    return Array.isArray(paths) ? paths.filter((path) => typeof path === 'string') : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Saves unless the file is another than the one with this `etag`; with none, unless there is a file at all. The `etag`
 * in the result is that of the file as it is now.
 *
 * @throws {EditError}
 */
export async function putDocument(
  url: string,
  body: Uint8Array<ArrayBuffer>,
  etag?: string,
): Promise<{ isSaved: boolean; etag?: string }> {
  const headers = { 'content-type': 'application/xml', ...(etag ? { 'if-match': etag } : { 'if-none-match': '*' }) };
  const response = await request(url, { method: 'PUT', headers, body }, `${nameOf(pathOf(url))} is not saved`);
  return { isSaved: response.ok, etag: response.headers.get('etag') ?? undefined };
}
