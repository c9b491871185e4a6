import { existsSync, readFileSync } from 'node:fs';
import { primaryTag } from '../../../format/language-tags.js';
import { distFile } from '../../export/player-files.js';
import { markup, scriptData, type Markup } from '../markup.js';

/** Translations are named by two letters, which keeps a language such as `hls` from naming another chunk. */
function translationOf(language?: string): { name: string; file: string } | undefined {
  const tag = primaryTag(language);
  const name = `metacast-player-${tag}.js`;
  const file = distFile(name);
  return tag?.length === 2 && existsSync(file) ? { name, file } : undefined;
}

/**
 * A page from disk or in a sandbox has no origin, and may not import the player's translation. An import map then
 * gives the player a copy from the page. Elsewhere the file is used, since a server's policy may forbid `data:` scripts.
 */
export function inlineTranslation(language: string | undefined, playerFolderUrl: string): Markup | undefined {
  const translation = translationOf(language);
  if (!translation) return;
  const copy = `data:text/javascript;base64,${readFileSync(translation.file, 'base64')}`;
  const imports = { [`./${playerFolderUrl}${translation.name}`]: copy };
  return markup`<script>
if (window.origin === 'null') {
  const map = document.createElement('script');
  map.type = 'importmap';
  map.textContent = JSON.stringify(${scriptData({ imports })});
  document.currentScript.after(map);
}
</script>`;
}
