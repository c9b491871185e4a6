import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { cachedMedia, generateStream } from './media.mjs';

const WIDTHS = [160, 480];
const MASTER = WIDTHS.map(
  (width) =>
    `#EXT-X-STREAM-INF:BANDWIDTH=${width * 2500},RESOLUTION=${width}x${(width * 9) / 16}\nlevel-${width}.m3u8\n`,
).join('');

/** levels.m3u8: a minute of stream in two sizes, level-160.m3u8 and level-480.m3u8, in segments of 2 s. */
export const levelsFolder = () =>
  cachedMedia(MASTER, async (folder) => {
    await Promise.all(WIDTHS.map((width) => generateStream(folder, `level-${width}`, { width })));
    await writeFile(join(folder, 'levels.m3u8'), `#EXTM3U\n${MASTER}`);
  });
