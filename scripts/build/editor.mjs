import { isAbsolute, resolve, sep } from 'node:path';
import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { dropInAliases } from './aliases.mjs';
import { licenses, LICENSES_FILE } from './licenses.mjs';

const EDITOR_LICENSES = 'metacast-editor-licenses.txt';

/** No viewer waits for this script, and Terser's compression would double the time of the whole build. */
const minify = () =>
  terser({ compress: false, format: { comments: false, ascii_only: true, preamble: `/*! See ${EDITOR_LICENSES} */` } });

/** The editor holds more packages than the player does, so its licences go into a file of their own. */
const underOwnName = {
  name: 'editor-licenses',
  generateBundle(_, bundle) {
    this.emitFile({ type: 'asset', fileName: EDITOR_LICENSES, source: bundle[LICENSES_FILE].source });
    delete bundle[LICENSES_FILE];
  },
};

/** The rest of this package, and its dependencies. */
function isShared(id) {
  if (!isAbsolute(id)) return /^(lit|mediabunny|@preact\/signals-core)(\/|$)/.test(id);
  return id.startsWith(resolve('dist/lib') + sep) && !id.startsWith(resolve('dist/lib/editor') + sep);
}

/** Mediabunny's modules import each other in circles and hold compiler helpers, which is no fault and not ours to mend. */
function onwarn(warning, warn) {
  const isHarmless = ['CIRCULAR_DEPENDENCY', 'THIS_IS_UNDEFINED'].includes(warning.code);
  if (!isHarmless || !(warning.id ?? warning.ids[0]).includes('mediabunny')) warn(warning);
}

export const editorBundles = [
  {
    input: 'dist/lib/editor/drop-in.js',
    onwarn,
    output: { file: 'dist/metacast-editor.js', format: 'iife' },
    plugins: [
      dropInAliases(),
      nodeResolve({ browser: true }),
      minifyTemplates({ include: 'dist/lib/**' }),
      minify(),
      licenses(),
      underOwnName,
    ],
  },
  // `metacast-player/editor`. It holds CodeMirror, so that whoever installs the package for the player is spared that.
  {
    input: 'dist/lib/editor/index.js',
    external: isShared,
    output: { file: 'dist/lib/editor/with-codemirror.js', banner: `/*! See ../../${EDITOR_LICENSES} */` },
    plugins: [nodeResolve({ browser: true })],
  },
];
