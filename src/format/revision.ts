// An export's files keep their names when they change. So that no cache answers with the old ones, they are asked for
// with their revision in the query, which a server of static files ignores.

/** An address on the web that has no query of its own, which might be a signature. */
const BARE_WEB_URL = /^http[^?#]*$/;

export const withRevision = <Url extends string | undefined>(url: Url, revision?: string): Url =>
  (revision && BARE_WEB_URL.test(url ?? '') ? `${url}?rev=${revision}` : url) as Url;

export const revisionIn = (url: string): string | undefined => /\?rev=(\w+)$/.exec(url)?.[1];

export const withoutRevision = (url: string): string => url.replace(/\?rev=\w+$/, '');

/** For an address that a page holds, relative or not. */
export const revisionQuery = (revision?: string): string => (revision ? `?rev=${revision}` : '');
