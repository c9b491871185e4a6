import assert from 'node:assert/strict';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { noImportCycle } from '../../scripts/lint/no-import-cycle.mjs';

const TSCONFIG = JSON.stringify({ compilerOptions: { module: 'NodeNext', noLib: true, types: [] } });

/** Lints these files as a project of their own, and gives each report as `file:line path`. */
async function cyclesIn(test, files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'metacast-cycles-')));
  test.after(() => rmSync(folder, { recursive: true }));
  const project = { ...files, 'tsconfig.json': TSCONFIG, 'package.json': '{ "type": "module" }' };
  for (const [name, text] of Object.entries(project)) writeFileSync(join(folder, name), text);
  const overrideConfig = {
    files: ['*.ts'],
    languageOptions: { parser: ts.parser, parserOptions: { project: true, tsconfigRootDir: folder } },
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: { 'local/no-import-cycle': 'error' },
  };
  const results = await new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig }).lintFiles(
    Object.keys(files),
  );
  return results
    .flatMap(({ filePath, messages }) =>
      messages.map(({ line, message }) => `${basename(filePath)}:${line} ${message.split(': ').at(-1)}`),
    )
    .sort();
}

describe('the lint rule against import cycles', () => {
  const WAYS_BACK = [
    "import { a } from './a.js';",
    "import './a.js';",
    "import type { A } from './a.js';",
    "export * from './a.js';",
    "export type { A } from './a.js';",
    "export const load = () => import('./a.js');",
    "export type B = import('./a.js').A;",
  ];
  for (const wayBack of WAYS_BACK) {
    it(`counts ${wayBack}`, async (test) => {
      const files = { 'a.ts': "import './b.js'; export const a = 1; export type A = 1;", 'b.ts': wayBack };
      assert.deepEqual(await cyclesIn(test, files), ['a.ts:1 a.ts → b.ts → a.ts', 'b.ts:1 b.ts → a.ts → b.ts']);
    });
  }

  it('gives the whole path, at only those imports that are part of it', async (test) => {
    const files = {
      'main.ts': "import './a.js';",
      'a.ts': "import './leaf.js';\nimport './b.js';",
      'b.ts': "import './c.js';",
      'c.ts': "import './a.js';",
      'leaf.ts': 'export {};',
    };
    assert.deepEqual(await cyclesIn(test, files), [
      'a.ts:2 a.ts → b.ts → c.ts → a.ts',
      'b.ts:1 b.ts → c.ts → a.ts → b.ts',
      'c.ts:1 c.ts → a.ts → b.ts → c.ts',
    ]);
  });

  it('accepts two ways to one file, a missing file, a computed path and an import in a comment', async (test) => {
    const files = {
      'a.ts': "import './b.js'; import './c.js';",
      'b.ts': "import './c.js'; import './missing.js';",
      'c.ts': "// import './a.js';\nexport const load = (name: string) => import(`./${name}.js`);",
    };
    assert.deepEqual(await cyclesIn(test, files), []);
  });
});
