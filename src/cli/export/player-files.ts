import { readdir } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

export const PLAYER = 'metacast-player.js';
export const PLAYER_PAGE = 'metacast-player.html';

/** That page plays any document of its origin, so an export or a site does not bring it unasked. */
export const PLAYER_PAGE_FILES = [PLAYER_PAGE, 'metacast-player-page.js', 'metacast-player-page.css'];

/** The path of a file in this package's `dist`. */
export const distFile = (name: string): string => fileURLToPath(new URL(`../../../${name}`, import.meta.url));

/** The drop-in, its chunks, the script of `embed.html` and the licences. */
export async function playerFiles(): Promise<string[]> {
  const names = (await readdir(distFile(''))).filter(
    (name) => /^metacast-player.*\.(js|txt)$/.test(name) && !PLAYER_PAGE_FILES.includes(name),
  );
  if (!names.includes(PLAYER)) throw new Error(`${distFile(PLAYER)} is missing. Build it with "npm run build".`);
  return names.map(distFile);
}
