// What the demo's, the tests' and the benchmark's servers share. The @web servers lack Range, so video cannot seek.
// This file needs dist/lib, so a script that runs the build must not import it until the build is done.
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { answerRange, sendBody } from '../../dist/lib/cli/edit/range.js';

export { answerRange };

const TYPES = {
  '.css': 'text/css',
  '.gif': 'image/gif',
  '.html': 'text/html; charset=utf-8',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.m3u8': 'application/vnd.apple.mpegurl',
  '.m4a': 'audio/mp4',
  '.m4s': 'video/iso.segment',
  '.m4v': 'video/mp4',
  '.map': 'application/json',
  '.mjs': 'text/javascript',
  '.mp3': 'audio/mpeg',
  '.mp4': 'video/mp4',
  '.ogv': 'video/ogg',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ts': 'video/mp2t',
  '.txt': 'text/plain; charset=utf-8',
  '.vtt': 'text/vtt',
  '.webm': 'video/webm',
  '.webp': 'image/webp',
  '.xml': 'application/xml',
  '.zip': 'application/zip',
};

export const contentType = (name) => TYPES[extname(name).toLowerCase()] ?? 'application/octet-stream';

/** The decoded path of a request; one that cannot be decoded stays as it came. */
export function requestPath(request) {
  const [path] = request.url.split('?');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The path of the file of this name, if there is one inside the folder. */
export function fileIn(folder, name) {
  const path = join(folder, name);
  try {
    return path.startsWith(join(folder, sep)) && statSync(path).isFile() ? path : undefined;
  } catch {
    return undefined;
  }
}

/** Answers with the file at this path, or the range of it that is asked for. `headers` are added to the usual ones. */
export function sendFile(file, request, response, { ranges = true, headers } = {}) {
  const answer = answerRange(ranges ? request.headers.range : undefined, statSync(file).size);
  response.writeHead(answer.status, { ...answer.headers, 'content-type': contentType(file), ...headers });
  // Browsers hang up on a video at every seek, so a broken pipe is no fault.
  sendBody({ request, response }, file, answer).catch(() => {});
}

/** Starts a server on loopback; port 0 is any free one. */
export async function listen(handler, port = 0) {
  const server = createServer(handler).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    port: server.address().port,
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

/** For a server that is another program. */
export async function freePort() {
  const { port, close } = await listen();
  await close();
  return port;
}
