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

/** It is a classic script, since a page from disk may load no module. */
const script = (file, input, ...plugins) => ({
  input: `dist/lib/${input}`,
  output: { file: `dist/${file}`, format: 'iife' },
  plugins: [terser({ ecma: 2022 }), ...plugins],
});

/** It has nothing inline, so that a strict CSP allows it. */
const playerPage = copy({
  'metacast-player.html': 'src/embed/player-page/page.html',
  'metacast-player-page.css': 'src/embed/player-page/page.css',
});

/** What our own pages run: `embed.html`, `metacast-player.html`, a SCORM package's launch page, and a site. */
export const pageScripts = [
  script('metacast-player-embed.js', 'embed/embed-page.js'),
  script('metacast-player-page.js', 'embed/player-page/main.js', playerPage),
  script('metacast-scorm.js', 'embed/scorm/main.js'),
  script('metacast-site.js', 'site/search/main.js'),
  script('metacast-site-page.js', 'site/page/main.js'),
];
