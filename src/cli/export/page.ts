import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Caption, MetaCast } from '../../format/model.js';
import { escapeXml, serializeMetaCast } from '../../format/write/serialize.js';

const PLAYER = 'metacast-player.js';

export interface Track extends Caption {
  vtt: string;
}

/** The drop-in, its chunks and its licences, in this package's `dist`. */
export async function playerFiles(): Promise<string[]> {
  const folder = fileURLToPath(new URL('../../../', import.meta.url));
  const names = (await readdir(folder)).filter((name) => /^metacast-player.*\.(js|txt)$/.test(name));
  if (!names.includes(PLAYER)) throw new Error(`${join(folder, PLAYER)} is missing. Build it with "npm run build".`);
  return names.map((name) => join(folder, name));
}

const attribute = (name: string, value?: string): string => (value ? ` ${name}="${escapeXml(value)}"` : '');

function trackTag({ vtt, label, language }: Track): string {
  // Through UTF-8, because half a surrogate pair would make the encoder throw.
  const data = encodeURIComponent(Buffer.from(vtt).toString());
  return `<track${attribute('label', label)}${attribute('srclang', language)} src="data:text/vtt;charset=utf-8,${data}">\n`;
}

/** A page from disk may fetch nothing and load no module, so the document and captions are inline and the script is classic. */
export function page(cast: MetaCast, tracks: Track[], name: string): string {
  return `<!doctype html>
<html${attribute('lang', cast.language)}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(cast.title ?? name)}</title>
<link rel="icon" href="data:,">
<style>
:root { color-scheme: light dark; }
body { max-width: 80rem; margin: 0 auto; padding: 1rem; font-family: system-ui, sans-serif; }
</style>
<script src="${PLAYER}" defer></script>
</head>
<body>
<main>
<metacast-player deep-link>
<script type="application/metacast+xml">
${serializeMetaCast({ ...cast, captions: [] })}</script>
${tracks.map(trackTag).join('')}</metacast-player>
</main>
</body>
</html>
`;
}
