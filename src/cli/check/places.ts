import { fileURLToPath } from 'node:url';

/** From a page on the web, `//host/name` is on the web too. */
export const located = (url: string): string => url.replace(/^file:(?=\/\/[^/])/, 'https:');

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
