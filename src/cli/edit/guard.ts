import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { HttpError } from './http.js';

/** Any port, since a tunnel may bring the server to another. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

/** On every answer. Under this policy a file of the folder runs no script and has no origin, even in a tab of its own. */
export const GUARD_HEADERS = {
  'content-security-policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  // The secret is in the address, and a document may name a slide on the web.
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store',
};

/** For the editor's own page, in place of the policy above. */
export const PAGE_POLICY =
  "script-src 'self'; worker-src 'self' blob:; object-src 'none'; base-uri 'none'; frame-ancestors 'none'";

/** For the pages of an export, which have scripts in them. They are on another port, so they are not the editor's origin. */
export const EXPORT_POLICY = "object-src 'none'; base-uri 'none'; frame-ancestors 'self'";

function isFromElsewhere({ method, headers }: IncomingMessage): boolean {
  // A site that points its own name at this machine still sends that name.
  if (!LOOPBACK_HOST.test(headers.host ?? '')) return true;
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) return true;
  // The address may be a link in a terminal that runs in a browser, which cannot read the tab that it opens.
  if (method === 'GET' && headers['sec-fetch-dest'] === 'document') return false;
  return !['same-origin', 'none', undefined].includes(headers['sec-fetch-site']);
}

/** The rest of a request's address after the secret. It throws unless the request has that, and is our own page's. */
export function admit(request: IncomingMessage, secret: string): string {
  if (isFromElsewhere(request)) throw new HttpError(403, 'Only the editor may use this server.');
  const { url = '' } = request;
  const expected = Buffer.from(`/${secret}/`);
  const given = Buffer.from(url.slice(0, expected.length));
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
    throw new HttpError(403, 'Open the whole address that "metacast-player edit" printed. Each run has a new one.');
  }
  return url.slice(expected.length);
}
