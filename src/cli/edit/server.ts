import { realpath } from 'node:fs/promises';
import { JOBS_LINK } from '../../format/jobs.js';
import { pathUrl } from '../site/addresses.js';
import { markup } from '../site/markup.js';
import { receiveDocument, sendDocument, writablePath, type Opened } from './documents.js';
import { fileWithin, listFiles } from './folder.js';
import { PAGE_POLICY } from './guard.js';
import { allowOnly, HttpError, notFound, sendJson, sendWhole, type Exchange } from './http.js';
import { Jobs } from './jobs/jobs.js';
import { answerForJobs } from './jobs/routes.js';
import { serveOnLoopback } from './loopback.js';
import { mediaType, sendFile } from './send-file.js';
import { sendWaveform } from './waveform.js';

/** Under the secret are the page, the scripts beside it, and at these prefixes the document's folder and the jobs. */
const FILES = 'files/';
const JOBS = 'jobs/';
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
<link rel="${JOBS_LINK}" href="${JOBS}">
<style>
:root { color-scheme: light dark; }
body { margin: 0; font-family: system-ui, sans-serif; }
h1 { position: fixed; margin: 0; clip-path: inset(50%); }
</style>
<script type="module" src="metacast-editor.js"></script>
</head>
<body>
<main>
<h1>MetaCast editor</h1>
<metacast-editor src="${FILES}${pathUrl(name)}" save-to="server"></metacast-editor>
</main>
</body>
</html>
`.source;

async function answerForFolder(
  exchange: Exchange,
  opened: Opened,
  name: string,
  query: URLSearchParams,
): Promise<void> {
  const document = await writablePath(opened, name);
  if (exchange.request.method === 'PUT') {
    if (!document)
      throw new HttpError(403, 'Only the document, its 2.0 copy and the caption files in its folder can be saved.');
    return receiveDocument(exchange, document);
  }
  if (document) return sendDocument(exchange, document);
  if (!name) return sendJson(exchange, await listFiles(opened.folder));
  const file = await fileWithin(opened.folder, name);
  if (!file) throw notFound();
  return query.has('waveform') ? sendWaveform(exchange, file) : sendFile(exchange, file, mediaType(name));
}

async function answerForPage(exchange: Exchange, opened: Opened, path: string): Promise<void> {
  const script = SCRIPT_NAME.test(path) && (await fileWithin(await realpath(SCRIPTS_FOLDER), path));
  if (path && !script) throw notFound();
  exchange.response.setHeader('content-security-policy', PAGE_POLICY);
  if (script) return sendFile(exchange, script, 'text/javascript; charset=utf-8');
  sendWhole(exchange, 'text/html; charset=utf-8', page(opened));
}

export interface EditorServer {
  /** It holds the run's secret. */
  url: string;
  jobs: Jobs;
  /** Resolves once the job at work has stopped and cleared up. */
  close(): Promise<void>;
}

/** Serves the editor with this document on loopback; port 0 is any free one. */
export async function serveEditor(opened: Opened, port: number): Promise<EditorServer> {
  const jobs = new Jobs(opened);
  const server = await serveOnLoopback(port, async (exchange, path, query) => {
    if (path.startsWith(JOBS)) return answerForJobs(path.slice(JOBS.length), { exchange, query, jobs, opened });
    if (!path.startsWith(FILES)) {
      allowOnly(exchange, 'GET', 'HEAD');
      return answerForPage(exchange, opened, path);
    }
    allowOnly(exchange, 'GET', 'HEAD', 'PUT');
    await answerForFolder(exchange, opened, path.slice(FILES.length), query);
    if (exchange.request.method === 'PUT') jobs.noteSave();
  });
  return {
    url: server.url,
    jobs,
    close() {
      server.close();
      return jobs.stop();
    },
  };
}
