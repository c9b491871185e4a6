// An exported page runs scripts, so it gets a server of its own: another origin and secret, and nothing that writes.
import { fileWithin } from './folder.js';
import { EXPORT_POLICY } from './guard.js';
import { allowOnly, notFound } from './http.js';
import { serveOnLoopback, type LoopbackServer } from './loopback.js';
import { mediaType, sendFile } from './send-file.js';

/** What an export writes itself is at its top. A slide or a download is in a folder, and runs no script. */
const OWN_FILES: [name: RegExp, type: string][] = [
  [/^[\w-]+\.html$/, 'text/html'],
  [/^metacast-player[\w-]*\.js$/, 'text/javascript'],
  [/^[\w.-]+\.txt$/, 'text/plain'],
];

/** Serves the export in `folder`, which is a real path, to be read. */
export const serveExport = (folder: string): Promise<LoopbackServer> =>
  serveOnLoopback(0, async (exchange, path) => {
    allowOnly(exchange, 'GET', 'HEAD');
    const name = path || 'index.html';
    const file = await fileWithin(folder, name);
    if (!file) throw notFound();
    const [, ownType] = OWN_FILES.find(([pattern]) => pattern.test(name)) ?? [];
    if (ownType) exchange.response.setHeader('content-security-policy', EXPORT_POLICY);
    await sendFile(exchange, file, ownType ? `${ownType}; charset=utf-8` : mediaType(name));
  });
