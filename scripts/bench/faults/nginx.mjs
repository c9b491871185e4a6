// A real nginx that serves the lecture's folder. It stands behind the benchmark's link, which passes on each request.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { fileIn } from '../../lib/http.mjs';
import { startNginx } from '../../lib/nginx.mjs';
import { signedDocument } from './hosts.mjs';

const SECRET = 'benchmark';

const HTTP = `types { video/mp4 mp4; image/jpeg jpg; application/xml xml; text/vtt vtt; }
  gzip on; gzip_types application/xml text/vtt;
  limit_req_zone $binary_remote_addr zone=viewers:1m rate=2r/s;`;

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
  const { port, close } = await startNginx(folder, { http: HTTP, server: rules });
  return { host: (request, usual) => (fileIn(folder, request.name) ? pass(request, port) : usual(request)), close };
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
