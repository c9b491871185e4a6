// The documents of test/cases, each with the answer that it must give.
import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('../cases/', import.meta.url);
const read = (file) => readFileSync(new URL(file, folder));

export const cases = readdirSync(folder)
  .filter((file) => file.endsWith('.xml'))
  .map((file) => file.replace(/\.xml$/, ''))
  .map((name) => ({ name, bytes: new Uint8Array(read(`${name}.xml`)), answer: JSON.parse(read(`${name}.json`)) }));
