import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dropInAliases } from './scripts/build/aliases.mjs';
import { sizeBudget } from './scripts/build/budget.mjs';
import { editorBundles } from './scripts/build/editor.mjs';
import { licenses } from './scripts/build/licenses.mjs';
import { minifyChunk, minifyDropIn } from './scripts/build/minify.mjs';
import { pageScripts } from './scripts/build/page-scripts.mjs';

/**
 * Gzipped bytes. This is a tripwire: 10 kB delay the first frame by 50 ms on the benchmark's link. The target is 90 kB,
 * and docs/performance.md says why the drop-in is over it. This stands just above its size, so that it grows no further unnoticed.
 */
const BUDGET = 94_800;

const resolve = () => nodeResolve({ browser: true });

/** src/drop-in/import-chunk.ts loads these files by name. */
const chunk = (name, input, ...plugins) => ({
  input,
  output: { file: `dist/metacast-player-${name}.js`, format: 'es' },
  plugins,
});

export default [
  {
    input: 'dist/lib/drop-in/index.js',
    output: { file: 'dist/metacast-player.js', format: 'iife' },
    plugins: [dropInAliases(), resolve(), minifyTemplates(), minifyDropIn(), licenses(), sizeBudget(BUDGET)],
  },
  chunk('descriptions', 'dist/lib/playback/descriptions/narrator.js', minifyChunk()),
  chunk('hls', 'dist/lib/playback/sources/hls/index.js', resolve(), minifyChunk()),
  chunk('mp4', 'dist/lib/playback/sources/ranged/index.js', minifyChunk()),
  chunk('webm', 'dist/lib/playback/sources/webm-length.js', minifyChunk()),
  ...readdirSync('src/ui/locales').map((file) => {
    const name = basename(file, '.ts');
    return chunk(name, `dist/lib/ui/locales/${name}.js`);
  }),
  ...editorBundles,
  ...pageScripts,
];
