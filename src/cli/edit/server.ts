import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { realpath } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { reasonOf } from '../messages.js';
import { pathUrl } from '../site/addresses.js';
import { markup } from '../site/markup.js';
import { receiveDocument, sendDocument, writablePath, type Opened } from './documents.js';
import { fileWithin, listFiles } from './folder.js';
import { admit, GUARD_HEADERS, PAGE_POLICY } from './guard.js';
import { HttpError, notFound, sendWhole, type Exchange } from './http.js';
import { mediaType, sendFile } from './send-file.js';
import { sendWaveform } from './waveform.js';

const LOOPBACK = '127.0.0.1';
/** Under the secret are the page, the scripts beside it, and the document's folder at this prefix. */
const FILES = 'files/';
const SCRIPT_NAME = /^metacast-(editor|player)[\w-]*\.js$/;
const SCRIPTS_FOLDER = new URL('../../../', import.meta.url);

const page = ({ name }: Opened): string =>
  markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name} – MetaCast editor</title>
<link rel="icon" href="data:,">
<style>
:root { color-scheme: light dark; }
body { margin: 0; font-family: system-ui, sans-serif; }
</style>
<script type="module" src="metacast-editor.js"></script>
</head>
<body>
<metacast-editor src="${FILES}${pathUrl(name)}" save-to="server"></metacast-editor>
</body>
</html>
`.source;

function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    throw notFound();
  }
}

async function answerForFolder(exchange: Exchange, opened: Opened, name: string, query?: string): Promise<void> {
  const document = await writablePath(opened, name);
  if (exchange.request.method === 'PUT') {
    if (!document) throw new HttpError(403, 'Only the document, or a 2.0 file beside it, can be saved.');
    return receiveDocument(exchange, document);
  }
  if (document) return sendDocument(exchange, document);
  if (!name) return sendWhole(exchange, 'application/json', JSON.stringify(await listFiles(opened.folder)));
  const file = await fileWithin(opened.folder, name);
  if (!file) throw notFound();
  return new URLSearchParams(query).has('waveform')
    ? sendWaveform(exchange, file)
    : sendFile(exchange, file, mediaType(name));
}

async function answer(exchange: Exchange, opened: Opened, secret: string): Promise<void> {
  const { request, response } = exchange;
  const [path = '', query] = admit(request, secret).split('?');
  const isInFolder = path.startsWith(FILES);
  const methods = isInFolder ? ['GET', 'HEAD', 'PUT'] : ['GET', 'HEAD'];
  if (!methods.includes(request.method!)) throw new HttpError(405, 'Not allowed.', { allow: methods.join(', ') });
  if (isInFolder) return answerForFolder(exchange, opened, decode(path.slice(FILES.length)), query);

  const script = SCRIPT_NAME.test(path) && (await fileWithin(await realpath(SCRIPTS_FOLDER), path));
  if (path && !script) throw notFound();
  response.setHeader('content-security-policy', PAGE_POLICY);
  if (script) return sendFile(exchange, script, 'text/javascript; charset=utf-8');
  sendWhole(exchange, 'text/html; charset=utf-8', page(opened));
}

function answerFailure({ response }: Exchange, error: unknown): void {
  // A browser hangs up on a video at every seek.
  if (response.headersSent) return void response.destroy();
  const { status, message, headers } = error instanceof HttpError ? error : new HttpError(500, reasonOf(error));
  response.removeHeader('etag');
  response
    .writeHead(status, { ...GUARD_HEADERS, ...headers, 'content-type': 'text/plain; charset=utf-8' })
    .end(message);
}

/** Serves the editor with this document on loopback; port 0 is any free one. The address holds the run's secret. */
export async function serveEditor(opened: Opened, port: number): Promise<{ url: string; close(): void }> {
  const secret = randomBytes(16).toString('hex');
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(GUARD_HEADERS)) response.setHeader(name, value);
    const exchange = { request, response };
    answer(exchange, opened, secret).catch((error: unknown) => answerFailure(exchange, error));
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${secret}/`,
    close: () => server.close().closeAllConnections(),
  };
}
