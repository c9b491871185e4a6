import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { english } from '../../dist/lib/ui/strings.js';
import { root } from '../lib/run.mjs';
import { packageJson, readExports } from './exports.mjs';

/** What the build offers to a page or a program. The reference describes it, and the snapshot guards its names. */
export function readContract() {
  const manifest = JSON.parse(readFileSync(join(root, packageJson.customElements), 'utf8'));
  const [element, editor] = manifest.modules.map(({ declarations }) => declarations[0]);
  return { element, editor, entries: readExports(), strings: english };
}
