import type { ChunkName } from './platform.js';

/** What few pages need. Each is also an entry in rollup.config.mjs. */
const CHUNKS: Record<ChunkName, () => Promise<unknown>> = {
  descriptions: () => import('./descriptions/narrator.js'),
  hls: () => import('./sources/hls/index.js'),
  mp4: () => import('./sources/ranged/index.js'),
  webm: () => import('./sources/webm-length.js'),
};

export const importChunk = (name: ChunkName): Promise<unknown> => CHUNKS[name]();
