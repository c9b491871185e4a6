import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PLAYER = 'metacast-player.js';

/** The drop-in, its chunks and its licences, in this package's `dist`. */
export async function playerFiles(): Promise<string[]> {
  const folder = fileURLToPath(new URL('../../../', import.meta.url));
  const names = (await readdir(folder)).filter((name) => /^metacast-player.*\.(js|txt)$/.test(name));
  if (!names.includes(PLAYER)) throw new Error(`${join(folder, PLAYER)} is missing. Build it with "npm run build".`);
  return names.map((name) => join(folder, name));
}
