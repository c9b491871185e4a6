import terser from '@rollup/plugin-terser';
import { LICENSES_FILE } from './licenses.mjs';

const format = { comments: false, preamble: `/*! See ${LICENSES_FILE} */` };

export const minifyChunk = () => terser({ ecma: 2022, module: true, format });

/** A classic script is decoded in the page's own encoding, so it must be ASCII. Terser leaves tagged templates alone. */
const refuseNonAscii = {
  name: 'refuse-non-ascii',
  renderChunk(code) {
    const [context] = /.{0,30}[^\t\n -~].{0,30}/.exec(code) ?? [];
    if (context) this.error(`Write this character as an escape, or outside the template: ${context}`);
  },
};

/** Terser's defaults give the shortest file. These give a smaller one once it is gzipped. */
const compress = { passes: 4, inline: 1, lhs_constants: false, loops: false };

export const minifyDropIn = () => [
  terser({ ecma: 2022, compress, format: { ...format, ascii_only: true } }),
  refuseNonAscii,
];
