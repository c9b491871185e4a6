// A real nginx that serves the lecture's folder. It stands behind the benchmark's link, which passes on each request.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileIn, listen } from '../../lib/http.mjs';
import { which } from '../../lib/run.mjs';
import { signedDocument } from './hosts.mjs';

/** Debian leaves this folder out of an ordinary user's PATH. */
export const NGINX = which('nginx') ?? ['/usr/sbin/nginx'].find(existsSync);
const SECRET = 'benchmark';
const TEMPORARY = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

const running = new Set();
process.on('exit', () => running.forEach((nginx) => nginx.kill()));

/** One process, which writes nowhere but in its prefix. */
const configuration = (folder, port, rules) => `
daemon off; master_process off; pid nginx.pid; error_log stderr crit; events {}
http {
  access_log off; ${TEMPORARY.map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
  types { video/mp4 mp4; image/jpeg jpg; application/xml xml; text/vtt vtt; }
  gzip on; gzip_types application/xml text/vtt;
  limit_req_zone $binary_remote_addr zone=viewers:1m rate=2r/s;
  server { listen 127.0.0.1:${port}; root "${folder}"; ${rules} }
}`;

async function freePort() {
  const { port, close } = await listen();
  await close();
  return port;
}

async function pass({ url, method, range }, port) {
  const headers = { 'accept-encoding': 'gzip', ...(range && { range }) };
  const request = httpRequest({ host: '127.0.0.1', port, path: url, method, headers, agent: false }).end();
  const [response] = await once(request, 'response');
  return {
    status: response.statusCode,
    headers: { ...response.headers, connection: 'keep-alive' },
    read: () => response,
  };
}

async function start(folder, rules) {
  const [prefix, port] = [mkdtempSync(join(tmpdir(), 'metacast-nginx-')), await freePort()];
  writeFileSync(join(prefix, 'nginx.conf'), configuration(folder, port, rules));
  const nginx = spawn(NGINX, ['-p', prefix, '-c', 'nginx.conf', '-e', 'stderr'], {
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
    host: (request, usual) => (fileIn(folder, request.name) ? pass(request, port) : usual(request)),
    async close() {
      running.delete(nginx);
      nginx.kill();
      await complaint;
    },
  };
}

/** The limit counts the document, the slides and the captions too. */
export const limitReq = (options) => (folder) => start(folder, `limit_req zone=viewers ${options};`);

/** Each reading of the document gives an address that lasts so many seconds. */
export const secureLink = (lifetime) => async (folder) => {
  const rules = `location = /lecture.mp4 {
    secure_link $arg_md5,$arg_expires; secure_link_md5 "$secure_link_expires$uri ${SECRET}";
    if ($secure_link = "") { return 403; }
    if ($secure_link = "0") { return 410; }
  }`;
  const nginx = await start(folder, rules);
  function host(request, usual) {
    if (request.name !== 'lecture.xml') return nginx.host(request, usual);
    const expires = Math.round(Date.now() / 1000 + lifetime);
    const md5 = createHash('md5').update(`${expires}/lecture.mp4 ${SECRET}`).digest('base64url');
    return signedDocument(folder, `md5=${md5}&expires=${expires}`);
  }
  return { ...nginx, host };
};
