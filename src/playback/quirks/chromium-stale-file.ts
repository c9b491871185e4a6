// Seen in Chromium 156: a page's videos share what was read from an address, whatever its cache headers say. If the file
// has been replaced since, its old index is used with the new bytes, and a shorter file leaves the video waiting for good.
import { isFirefox, isWebKit } from './engines.js';

/** An address under which the browser reads the file anew. Only its fragment differs, which no server sees. */
export const unreadAddress = (url: string): string =>
  isFirefox() || isWebKit() ? url : `${url}${url.includes('#') ? '&' : '#'}anew=${Date.now()}`;
