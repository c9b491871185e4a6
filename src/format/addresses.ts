import type { MetaCast } from './model.js';

/** Escapes only what would change a URL's meaning. `URL` does the rest, and unlike `encodeURI` it never throws on text. */
export const escapeAll = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);

/**
 * The absolute URL, if its scheme is one that may reach the DOM. A file URL with a host names a share, and Windows logs
 * in to any share that is read, so only that of the base is allowed.
 */
export function safeUrl(url: string, base: string): string | undefined {
  try {
    const { href, protocol, host } = new URL(url, base);
    if (protocol === 'file:' && host && host !== new URL(base).host) return;
    if (/^(https?|blob):/.test(protocol) || protocol === new URL(base).protocol) return href;
  } catch {
    // What is no URL is not a safe one.
  }
}

/** The URL of a file's name or path, in which no character is special. A full URL is taken as it is. */
export const fileUrl = (path: string, base: string): string | undefined =>
  safeUrl(/^(blob:|(\w+:)?\/\/)/i.test(path) ? path : escapeAll(path.replace(/\\/g, '/'), /[%#?:]/g), base);

/** Where an item's image may be, in the order to try. */
export function imageUrls(cast: Pick<MetaCast, 'imagesFolderFirst'>, image: string, base: string): string[] {
  if (/^data:image\//i.test(image)) return [image];
  const isUrl = /^([a-z][a-z\d+.-]*:|\/\/)/i.test(image);
  const path = isUrl ? image : escapeAll(image.replace(/\\/g, '/'), /#|%(?![\da-f]{2})/gi);
  const places = isUrl || path.includes('/') ? [path] : [path, `images/${path}`];
  if (cast.imagesFolderFirst) places.reverse();
  return places.flatMap((place) => safeUrl(place, base) ?? []);
}
