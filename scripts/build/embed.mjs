import { readFileSync } from 'node:fs';
import terser from '@rollup/plugin-terser';

/** Writes files of the source beside the bundle, each under the name that is its key. */
const copy = (files) => ({
  name: 'copy',
  generateBundle() {
    for (const [fileName, path] of Object.entries(files)) {
      this.emitFile({ type: 'asset', fileName, source: readFileSync(path) });
    }
  },
});

const script = (name, input, ...plugins) => ({
  input: `dist/lib/embed/${input}.js`,
  output: { file: `dist/metacast-player-${name}.js`, format: 'iife' },
  plugins: [terser({ ecma: 2022 }), ...plugins],
});

/** What the pages for an iframe run. `metacast-player.html` has nothing inline, so that a strict CSP allows it. */
export const embedBundles = [
  script('embed', 'embed-page'),
  script(
    'page',
    'player-page/main',
    copy({
      'metacast-player.html': 'src/embed/player-page/page.html',
      'metacast-player-page.css': 'src/embed/player-page/page.css',
    }),
  ),
];
