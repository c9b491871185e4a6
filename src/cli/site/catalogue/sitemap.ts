import { markup } from '../markup.js';

export const sitemap = (urls: string[]): string =>
  markup`<?xml version="1.0" encoding="utf-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${urls.map((url) => markup`<url><loc>${url}</loc></url>\n`)}</urlset>
`.source;
