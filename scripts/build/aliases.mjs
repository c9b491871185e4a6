import { fileURLToPath } from 'node:url';
import alias from '@rollup/plugin-alias';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** test/format/built-reader.test.mjs and test/player/cases.test.js hold the result to the whole library's answers. */
const UNUSED_BY_OUR_PARSER = [
  { find: 'is-unsafe', replacement: path('stand-ins/is-unsafe.js') },
  { find: 'strnum', replacement: path('stand-ins/strnum.js') },
  { find: '@nodable/entities', replacement: path('stand-ins/entities.js') },
];

const CHUNKS_BESIDE_THE_SCRIPT = {
  find: /^.*\/import-chunk\.js$/,
  replacement: path('../../dist/lib/drop-in/import-chunk.js'),
};

/** The whole modules that the drop-in replaces. Put it before the module resolver. */
export const dropInAliases = () => alias({ entries: [...UNUSED_BY_OUR_PARSER, CHUNKS_BESIDE_THE_SCRIPT] });
