/** What few pages need. Each is also an entry in rollup.config.mjs. */
const CHUNKS = {
  descriptions: () => import('./descriptions/narrator.js'),
  hls: () => import('./sources/hls/index.js'),
  mp4: () => import('./sources/ranged/index.js'),
};

type Chunks = typeof CHUNKS;

export const importChunk = <Name extends keyof Chunks>(name: Name): ReturnType<Chunks[Name]> =>
  CHUNKS[name]() as ReturnType<Chunks[Name]>;
