// `npm run bench`. docs/performance.md describes the common method, and each section's file begins with its own.
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureDependencies, ensureFfmpeg } from '../lib/install.mjs';
import { npm, root } from '../lib/run.mjs';
import { faultTable, table } from './figures.mjs';

const FAULTS = 'Faults of the network';
/** A section is a file in sections/ that exports `measure(lab, { runs, note })`, which returns rows of its table. */
const TABLES = {
  'The full-length lecture': [
    'full-start',
    'fast-start',
    'written',
    'full-jumps',
    'requests',
    'full-memory',
    'drift',
    'editor',
  ],
  [FAULTS]: ['faults'],
  'The commands': ['export', 'also', 'publish', 'search', 'create'],
  'Short clips': [
    'size',
    'start',
    'cuts',
    'sound',
    'stall',
    'hls',
    'slides',
    'long',
    'lazy',
    'timers',
    'heap',
    'reader',
  ],
};
const SECTIONS = Object.values(TABLES).flat();

const USAGE = `Usage: npm run bench -- [SECTION…] [--runs N] [--only TEXT] [--at-once N] [--no-build]
Sections: ${SECTIONS.join(' ')}
--only takes the faults whose name has that text, and --at-once says how many of them run side by side.
The tables go to standard output as Markdown, and single results to standard error.`;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: 'string' },
      only: { type: 'string' },
      'at-once': { type: 'string' },
      'no-build': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const unknown = positionals.find((name) => !SECTIONS.includes(name));
  if (unknown) throw new Error(`There is no section "${unknown}".\n${USAGE}`);
  const count = (name) => {
    if (values[name] === undefined) return undefined;
    if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} takes a number from 1.`);
    return Number(values[name]);
  };
  const sections = positionals.length ? positionals : SECTIONS;
  return { ...values, runs: count('runs'), atOnce: count('at-once'), sections };
}

async function runSection(name, lab, options) {
  const began = performance.now();
  const note = (text) => console.error(`${name}: ${text}`);
  try {
    const { measure } = await import(`./sections/${name}.mjs`);
    return await measure(lab, { ...options, note });
  } catch (error) {
    note(error.stack);
    process.exitCode = 1;
    return [{ measure: name, ours: `not measured: ${error.message.split('\n')[0]}`, met: false }];
  } finally {
    note(`took ${Math.round((performance.now() - began) / 1000)} s`);
  }
}

async function bench(options) {
  if (options.help) return console.log(USAGE);
  ensureDependencies();
  ensureDependencies(join(root, 'scripts/bench'));
  ensureFfmpeg();
  if (!options['no-build']) npm(['run', 'build'], { stdio: ['ignore', process.stderr, 'inherit'] });

  // The lab's server imports from the build, which a fresh clone has only now.
  const { openLab } = await import('./lab.mjs');
  const lab = await openLab();
  for (const [title, sections] of Object.entries(TABLES)) {
    const rows = [];
    for (const name of sections.filter((section) => options.sections.includes(section))) {
      rows.push(...(await runSection(name, lab, options)));
    }
    if (rows.length) console.log(`\n### ${title}\n\n${(title === FAULTS ? faultTable : table)(rows)}`);
  }
  await lab.close();
  console.log(`\n${lab.version}, headless without a GPU, on ${cpus().length} × ${cpus()[0].model}.`);
}

try {
  await bench(readArguments());
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
