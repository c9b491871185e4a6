import { vttDataUrl, writeVtt, type Cue } from '../../format/captions/index.js';
import type { Caption } from '../../format/model.js';
import { escapeXml, serializeMetaCast } from '../../format/write/serialize.js';
import type { Texts } from './kept-text.js';
import type { Attributes } from './localise.js';

export const PLAYER = 'metacast-player.js';
/** Milliseconds that a browser gets to take a download, for which it may first ask the user. */
const TAKING_TIME = 600_000;

export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), TAKING_TIME);
}

/** The text of the drop-in, which lies beside the editor's script. A page from disk, or a bundled one, cannot get it. */
export async function fetchPlayer(): Promise<string | undefined> {
  const script = [...document.scripts].find(({ src }) => /\/metacast-(editor|player)\.js(\?|$)/.test(src));
  const response = script && (await fetch(new URL(PLAYER, script.src)).catch(() => undefined));
  return response?.ok && /script/.test(response.headers.get('content-type') ?? '') ? response.text() : undefined;
}

/** These would end a script element, or keep it from ending. In code they occur only where the escape means the same. */
const inlineScript = (code: string): string => `<script>${code.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`;

const attribute = (name: string, value?: string): string => (value ? ` ${name}="${escapeXml(value)}"` : '');

function trackTag({ label, language, cues }: Caption & { cues: Cue[] }): string {
  return `<track${attribute('label', label)}${attribute('srclang', language)} src="${vttDataUrl(writeVtt(cues))}">\n`;
}

export interface PageParts extends Texts {
  title: string;
  attributes: Attributes;
  /** The drop-in's text. Without it, the page needs that file beside it. */
  player?: string;
}

/** One file that plays the lecture beside it. From disk a page may fetch nothing, so it holds the document and captions. */
export function playerPage({ cast, title, tracks, attributes, player }: PageParts): string {
  // The page names the captions that could not be read as the document does.
  const captions = cast.captions.filter(({ path }) => !tracks.some((track) => track.path === path));
  const written = Object.entries(attributes).map(([name, value]) => attribute(name, value) || ` ${name}`);
  return `<!doctype html>
<html${attribute('lang', cast.language)}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(title)}</title>
<link rel="icon" href="data:,">
<style>
:root { color-scheme: light dark; }
body { max-width: 80rem; margin: 0 auto; padding: 1rem; font-family: system-ui, sans-serif; }
</style>
</head>
<body>
<main>
<metacast-player${written.join('')}>
<script type="application/metacast+xml">
${serializeMetaCast({ ...cast, captions })}</script>
${tracks.map(trackTag).join('')}</metacast-player>
</main>
${player ? inlineScript(player) : `<script src="${PLAYER}"></script>`}
</body>
</html>
`;
}
