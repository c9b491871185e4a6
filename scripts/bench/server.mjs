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
  hls: join(root, 'node_modules/hls.js/dist'),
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

/** Serves `files` (text by name), the `FOLDERS` under their names, and the contents of the `media` folders. */
export async function serve({ files, media, link: conditions }) {
  const link = new Link(conditions);
  const texts = new Map();
  const log = [];

  function find(name) {
    const [first, ...rest] = name.split('/');
    const places = media.map((folder) => fileIn(folder, name));
    if (Object.hasOwn(FOLDERS, first)) places.unshift(fileIn(FOLDERS[first], rest.join('/')));
    const path = places.find(Boolean);
    return texts.get(name) ?? (path && bodyOf(path));
  }

  async function answer(request, response) {
    const name = requestPath(request).slice(1);
    const entry = { name, url: request.url, bytes: 0 };
    log.push(entry);
    const arrival = link.roundTrip();
    const body = find(name);
    await arrival;
    if (!body) return response.writeHead(404).end();

    const { status, headers, start, end } = answerRange(body.isZipped ? undefined : request.headers.range, body.size);
    response.writeHead(status, {
      ...headers,
      ...(body.isZipped && { 'content-encoding': 'gzip' }),
      'content-type': contentType(name),
      'cache-control': 'max-age=3600',
      etag: `"${body.size}"`,
    });
    if (request.method === 'HEAD') return response.end();
    for await (const block of body.read(start, end)) {
      for await (const piece of link.carry(block)) {
        if (response.destroyed) return;
        entry.bytes += piece.length;
        await new Promise((resolve) => response.write(piece, resolve));
      }
    }
    response.end();
  }

  const [own, other] = await Promise.all([listen(answer), listen(answer)]);
  for (const [name, text] of Object.entries(files))
    texts.set(name, zipped(text.replaceAll(OTHER_ORIGIN, other.origin)));

  /** Waits until the page has stopped asking for things, which no event announces. */
  async function quiet() {
    for (let seen = -1; seen < log.length; await sleep(QUIET_MS)) seen = log.length;
  }

  return { origin: own.origin, log, quiet, close: () => Promise.all([own.close(), other.close()]) };
}
