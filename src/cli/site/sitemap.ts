import { publicUrl } from './addresses.js';
import type { Listing } from './listing.js';
import { markup } from './markup.js';

export function sitemap(listings: readonly Listing[], baseUrl: string): string {
  const paths = ['', ...listings.map(({ path }) => path).sort()];
  return markup`<?xml version="1.0" encoding="utf-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${paths.map((path) => markup`<url><loc>${publicUrl(baseUrl, path)}</loc></url>\n`)}</urlset>
`.source;
}
