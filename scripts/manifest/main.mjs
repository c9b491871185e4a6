// Writes dist/custom-elements.json, from which editors and documentation tools learn the elements.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/run.mjs';
import { makeManifest } from './analyze.mjs';

writeFileSync(join(root, 'dist/custom-elements.json'), `${JSON.stringify(makeManifest(), null, 2)}\n`);
