import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureDependencies } from './lib/install.mjs';
import { npm } from './lib/run.mjs';

const USAGE = `Usage: npm start -- [path/to/lecture.xml] [--port N]
Builds the player and serves the demo, or that lecture with the files in its folder.`;
const USUAL_PORT = 8000;

async function start() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return console.log(USAGE);
  if (positionals.length > 1) throw new Error(USAGE);
  // npm runs scripts in the package's folder, and INIT_CWD is where the user typed the path.
  const lecture = positionals[0] && resolve(process.env.INIT_CWD ?? '', positionals[0]);
  if (lecture && !statSync(lecture, { throwIfNoEntry: false })?.isFile()) throw new Error(`${lecture} is not a file.`);

  ensureDependencies();
  npm(['run', 'build']);
  // The server imports from the build, which a fresh clone has only now.
  const { serveDemo } = await import('./lib/demo-server.mjs');

  const port = values.port ?? process.env.PORT;
  const { origin } = await serveDemo({ lecture, port: Number(port ?? USUAL_PORT) }).catch((error) => {
    if (port || error.code !== 'EADDRINUSE') throw error;
    return serveDemo({ lecture });
  });
  console.log(`\n${lecture ?? 'The demo'} is at ${origin}/\nCtrl+C stops the server.`);
}

await start().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
