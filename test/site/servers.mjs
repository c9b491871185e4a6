// Two servers that people really put a site on. Each gives its origin, and ends with the test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { freePort } from '../../scripts/lib/http.mjs';
import { startNginx } from '../../scripts/lib/nginx.mjs';
import { root } from '../../scripts/lib/run.mjs';

const TYPES = `default_type application/octet-stream;
types { text/html html; text/css css; text/javascript js; text/xml xml; image/svg+xml svg; image/png png; video/mp4 mp4; }`;

async function nginx(test, folder) {
  const { port, close } = await startNginx(folder, { http: TYPES });
  test.after(close);
  return `http://127.0.0.1:${port}`;
}

/** It redirects `a/index.html` to `a`, and `b.html` to `b`, and drops the query as it does. */
async function serve(test, folder) {
  const port = await freePort();
  const args = [join(root, 'node_modules/serve/build/main.js'), folder, '-l', `tcp://127.0.0.1:${port}`, '-n', '-L'];
  const env = { ...process.env, NO_UPDATE_CHECK: '1' };
  const server = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(server, 'close');
  test.after(() => (server.kill('SIGKILL'), closed));
  for await (const line of createInterface(server.stdout))
    if (line.includes(`:${port}`)) return `http://127.0.0.1:${port}`;
  throw new Error('serve did not start.');
}

export const SERVERS = { nginx, serve };
