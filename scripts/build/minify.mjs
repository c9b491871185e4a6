import terser from '@rollup/plugin-terser';
import { minify } from 'oxc-minify';
import { LICENSES_FILE } from './licenses.mjs';

const format = { comments: false, preamble: `/*! See ${LICENSES_FILE} */` };

export const minifyChunk = () => terser({ ecma: 2022, module: true, format });

/** A classic script is decoded in the page's own encoding, so it must be ASCII. A minifier leaves tagged templates alone. */
const refuseNonAscii = {
  name: 'refuse-non-ascii',
  renderChunk(code) {
    const [context] = /.{0,30}[^\t\n -~].{0,30}/.exec(code) ?? [];
    if (context) this.error(`Write this character as an escape, or outside the template: ${context}`);
  },
};

/** Terser's defaults give the shortest file. These give a smaller one once it is gzipped. */
const compress = { passes: 4, inline: 1, lhs_constants: false, loops: false };

/** Terser gives no two classes the same `#names`, and keeps `const`. Oxc's output after it is 1.6 kB smaller, gzipped. */
const oxc = {
  name: 'oxc-minify',
  async renderChunk(code, { fileName }) {
    const codegen = { asciiOnly: true, legalComments: 'inline' };
    const result = await minify(fileName, code, { compress: { target: 'es2022' }, codegen });
    for (const { message } of result.errors) this.error(message);
    // A CMS may put the script inside the page, where HTML would take this for the start of a comment.
    return result.code.replaceAll('<!--', '\\x3c!--');
  },
};

/** Only Oxc shortens the names. If Terser does so first, the gzipped file is 0.1 kB larger. */
export const minifyDropIn = () => [terser({ ecma: 2022, compress, mangle: false, format }), oxc, refuseNonAscii];
