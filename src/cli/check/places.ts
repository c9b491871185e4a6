import { fileURLToPath } from 'node:url';
import { safeUrl } from '../../format/addresses.js';

/** An address as written. A document on disk that says `//host/name` means the web, unless that is its own share. */
export const located = (address: string, base: string): string =>
  address.startsWith('//') && !safeUrl(address, base) ? `https:${address}` : address;

/** A path for a file on disk, and any other address as it is. */
export function shown(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    return url;
  }
}

/** Such as the login page that a server sends in place of a file. */
export const isWebPage = (head: Buffer): boolean => /^\s*<(!doctype html|html)/i.test(head.toString('utf8', 0, 100));
