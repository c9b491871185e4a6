// A real nginx on loopback, for the tests and the benchmark.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './http.mjs';
import { ensureNginx } from './install.mjs';
import { isRoot } from './run.mjs';

const TEMPORARY = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** As root, nginx looks up its workers' group even when it starts none, and Debian lacks the default one. */
const USER = isRoot ? 'user root;' : '';

const running = new Set();
process.on('exit', () => running.forEach((nginx) => nginx.kill()));

/** Serves `folder` from one process, which writes nowhere but in its prefix. `http` and `server` go into those blocks. */
export async function startNginx(folder, { http = '', server = '' }) {
  ensureNginx();
  const [prefix, port] = [mkdtempSync(join(tmpdir(), 'metacast-nginx-')), await freePort()];
  const configuration = `${USER} daemon off; master_process off; pid nginx.pid; error_log stderr crit; events {}
http {
  access_log off; ${TEMPORARY.map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
  ${http}
  server { listen 127.0.0.1:${port}; root "${folder}"; ${server} }
}`;
  writeFileSync(join(prefix, 'nginx.conf'), configuration);
  const nginx = spawn('nginx', ['-p', prefix, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  running.add(nginx);
  const complaint = text(nginx.stderr).finally(() => rmSync(prefix, { recursive: true }));
  // It writes this file once it listens.
  while (!existsSync(join(prefix, 'nginx.pid'))) {
    if (nginx.exitCode !== null) throw new Error(`nginx did not start: ${await complaint}`);
    await sleep(20);
  }
  return {
    port,
    async close() {
      running.delete(nginx);
      nginx.kill();
      await complaint;
    },
  };
}
