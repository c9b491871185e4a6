// The React and Vue recipes, taken from docs/cms.md as a reader would copy them, each in a small app.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/run.mjs';
import { output } from './install.mjs';

/** Only this check needs them, so they are no dependencies of the project. */
const PACKAGES = [
  'react@19.3.1',
  'react-dom@19.3.1',
  '@types/react@19.3.4',
  '@types/react-dom@19.3.0',
  'vue@3.5.48',
  '@vitejs/plugin-vue@6.1.2',
  'vite@8.4.5',
];

/** The files that each app takes from the docs, where a code block begins with a comment that names its file. */
export const RECIPES = { react: ['Lecture.tsx'], vue: ['Lecture.vue', 'vite.config.js'] };

function recipe(file) {
  const blocks = readFileSync(join(root, 'docs/cms.md'), 'utf8').match(/(?<=^```\w+\n)[^]*?(?=^```$)/gm);
  const block = blocks.find((code) => code.split('\n')[0].split(' ').includes(file));
  assert.ok(block, `docs/cms.md has no code block for ${file}.`);
  return block;
}

/** Adds the apps to a project that has the package. Each is then built at `/NAME/dist/`. */
export async function buildFrameworkApps(project) {
  await output(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...PACKAGES);
  cpSync(join(root, 'test/package/frameworks'), project, { recursive: true });
  for (const [name, files] of Object.entries(RECIPES)) {
    const app = join(project, name);
    for (const file of files) writeFileSync(join(app, file), recipe(file));
    await output(app, join(project, 'node_modules/.bin/vite'), 'build', '--base', './');
  }
}
