import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import resolve from '@rollup/plugin-node-resolve';
import fc from 'fast-check';
import { rollup } from 'rollup';
import * as whole from '../../dist/lib/format/index.js';
import { dropInAliases } from '../../scripts/build/aliases.mjs';
import { cases } from './cases.mjs';
import { DIALECTS, mutationsOf } from './documents.js';
import { runs } from './runs.mjs';

const input = fileURLToPath(new URL('../../dist/lib/format/index.js', import.meta.url));
const bundle = await rollup({ input, plugins: [dropInAliases(), resolve()] });
const [chunk] = (await bundle.generate({})).output;
const built = await import(`data:text/javascript,${encodeURIComponent(chunk.code)}`);

const documents = [...cases.map(({ bytes }) => bytes), ...Object.values(DIALECTS)];

function read({ parseMetaCast }, document) {
  try {
    return parseMetaCast(document);
  } catch ({ code, message, line }) {
    return { code, message, line };
  }
}
const agree = (document) => assert.deepEqual(read(built, document), read(whole, document));

test('the drop-in’s reader holds none of the packages that have stand-ins', () => {
  const packages = chunk.moduleIds.flatMap((id) => /node_modules[/\\]([^/\\]+)/.exec(id)?.[1] ?? []);
  assert.ok(packages.includes('fast-xml-parser'));
  assert.deepEqual(
    packages.filter((name) => ['is-unsafe', 'strnum', '@nodable'].includes(name)),
    [],
  );
});

test('the drop-in’s reader reads every case as the whole library does', () => documents.forEach(agree));

test('the drop-in’s reader reads mutated documents as the whole library does', () => {
  fc.assert(fc.property(mutationsOf(documents), agree), runs(5000));
});
