// A static host as a site would have it (gzip, Range, validators), behind a link of limited speed.
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { answerRange, contentType, fileIn, listen, requestPath } from '../lib/http.mjs';
import { root } from '../lib/run.mjs';
import { Link } from './link.mjs';

const FOLDERS = {
  dist: join(root, 'dist'),
  'hls.js': join(root, 'node_modules/hls.js/dist'),
  peers: join(root, 'scripts/bench/node_modules'),
  slides: join(root, 'demo/talk/images'),
};
const TEXT = /\.(html|js|css|svg|xml|m3u8|vtt)$/;
const QUIET_MS = 500;

/** In a page's text, this stands for a second origin of its server, behind the same link and without CORS headers. */
export const OTHER_ORIGIN = 'http://other-origin';

/** A body has a size, and `read` gives the bytes `[start, end)` in blocks. */
function zipped(text) {
  const bytes = gzipSync(text, { level: 9 });
  return { isZipped: true, size: bytes.length, read: () => [bytes] };
}

const onDisk = (path) => ({
  size: statSync(path).size,
  read: (start, end) => (start < end ? createReadStream(path, { start, end: end - 1 }) : []),
});

/** Compressing a script takes long enough to show in a start-up time, so it is done once. */
const zippedFiles = new Map();

function bodyOf(path) {
  if (!TEXT.test(path)) return onDisk(path);
  if (!zippedFiles.has(path)) zippedFiles.set(path, zipped(readFileSync(path)));
  return zippedFiles.get(path);
}

/** Serves this script of another player minified from now on, as a site's own build would. */
export async function minifyPeer(name) {
  const { transform } = await import('esbuild');
  const path = join(FOLDERS.peers, name);
  zippedFiles.set(path, zipped((await transform(readFileSync(path), { minify: true })).code));
}

const reset = (socket) => socket.destroyed || socket.resetAndDestroy();

/** An answer is a status, headers, and `read`, which gives the body in blocks. */
export const refusal = (status, headers = {}) => ({ status, headers, read: () => [] });

function answerWith(body, { name, range }) {
  if (!body) return refusal(404);
  const { status, headers, start, end } = answerRange(body.isZipped ? undefined : range, body.size);
  return {
    status,
    headers: {
      ...headers,
      ...(body.isZipped && { 'content-encoding': 'gzip' }),
      'content-type': contentType(name),
      'cache-control': 'max-age=3600',
      etag: `"${body.size}"`,
    },
    read: () => body.read(start, end),
  };
}

/** The answer of a script that writes this text anew for each request. */
export function generated(name, text) {
  const answer = answerWith(zipped(text), { name });
  return { ...answer, headers: { ...answer.headers, 'cache-control': 'no-cache' } };
}

/**
 * Serves `files` (text by name), the `FOLDERS` under their names, and the contents of the `media` folders. A `host`
 * stands in front of that: it gets each request, and a function that gives the usual answer to a request.
 */
export async function serve({ files, media, link: conditions, host = (request, usual) => usual(request) }) {
  const link = new Link(conditions);
  const texts = new Map();
  const log = [];
  const sockets = new Set();
  let isDown = false;

  function find(name) {
    const [first, ...rest] = name.split('/');
    const places = media.map((folder) => fileIn(folder, name));
    if (Object.hasOwn(FOLDERS, first)) places.unshift(fileIn(FOLDERS[first], rest.join('/')));
    const path = places.find(Boolean);
    return texts.get(name) ?? (path && bodyOf(path));
  }
  const usual = (request) => answerWith(find(request.name), request);

  async function answer(request, response) {
    const { url, method, headers, socket } = request;
    const asked = { name: requestPath(request).slice(1), url, method, range: headers.range };
    const entry = { ...asked, bytes: 0, began: Date.now() };
    log.push(entry);
    sockets.add(socket);
    response.on('close', () => (entry.ended = Date.now()));
    const [given] = await Promise.all([isDown ? undefined : host(asked, usual), link.roundTrip()]);
    entry.status = given?.status ?? 'reset';
    if (!given) return reset(socket);

    response.writeHead(given.status, given.headers);
    if (method === 'HEAD') return response.end();
    for await (const block of given.read()) {
      for await (const piece of link.carry(block)) {
        if (response.destroyed) return;
        entry.bytes += piece.length;
        await new Promise((resolve) => response.write(piece, resolve));
      }
    }
    response.end();
  }

  /** Resets the open connections, and each new one for so many seconds. */
  async function goDown(seconds) {
    isDown = true;
    sockets.forEach(reset);
    await sleep(seconds * 1000);
    isDown = false;
  }

  // A host that stands for another server may break off, and so then does this one.
  const handle = (request, response) => answer(request, response).catch(() => reset(request.socket));
  const [own, other] = await Promise.all([listen(handle), listen(handle)]);
  for (const [name, text] of Object.entries(files))
    texts.set(name, zipped(text.replaceAll(OTHER_ORIGIN, other.origin)));

  /** Waits until the page has stopped asking for things, which no event announces. */
  async function quiet() {
    for (let seen = -1; seen < log.length; await sleep(QUIET_MS)) seen = log.length;
  }

  return { origin: own.origin, log, quiet, goDown, close: () => Promise.all([own.close(), other.close()]) };
}
