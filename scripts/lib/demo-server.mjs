import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { preloadHints } from '../../dist/lib/format/write/preload-hints.js';
import { contentType, fileIn, listen, requestPath, sendFile } from './http.mjs';
import { root } from './run.mjs';

const documentUrl = (file) => `/lecture/${encodeURIComponent(basename(file))}`;

/** A document that cannot be read gets none, and the player says what is wrong with it. */
function hintsFor(file) {
  try {
    const cast = parseMetaCast(readFileSync(file));
    const length = cast.items.at(-1)?.time ?? 0;
    return preloadHints({ cast, length, attributes: { src: documentUrl(file) }, playerFolder: '/dist/' }).join('');
  } catch {
    return '';
  }
}

const lecturePage = (file) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <title>metacast-player</title>
  <link rel="icon" href="/demo/icon.svg" />
  <link rel="stylesheet" href="/demo/demo.css" />
  <script src="/dist/metacast-player.js" defer></script>
  ${hintsFor(file)}
  <main><metacast-player src="${documentUrl(file)}" deep-link></metacast-player></main>
</html>
`;

const revalidated = (file) => ({ 'last-modified': statSync(file).mtime.toUTCString(), 'cache-control': 'no-cache' });

/** Serves the demo and the build on loopback. Given the path of a `lecture`, the front page plays that instead. */
export function serveDemo({ lecture, port = 0 } = {}) {
  const folders = new Map(['demo', 'dist'].map((name) => [name, join(root, name)]));
  if (lecture) folders.set('lecture', dirname(lecture));

  return listen((request, response) => {
    const path = requestPath(request);
    if (path === '/' && lecture) {
      return response.writeHead(200, { 'content-type': contentType('page.html') }).end(lecturePage(lecture));
    }
    if (path === '/' || path === '/demo') {
      return response.writeHead(302, { location: request.url.replace(/^[^?]*/, '/demo/') }).end();
    }

    const [, folder, ...names] = path.replace(/\/$/, '/index.html').split('/');
    // A lecture may lie in a home folder, whose hidden files are nobody's business.
    const offered = folders.has(folder) && !names.some((name) => name.startsWith('.'));
    const file = offered && fileIn(folders.get(folder), names.join('/'));
    if (file) sendFile(file, request, response, { headers: revalidated(file) });
    else response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
  }, port);
}
