// GET    jobs/                                  the current job, or null
// POST   jobs/create?without=NAME…              tries again to make the lecture
// POST   jobs/deck?video=PATH&screen=PATH&…     with `path=PATH` for a deck in the folder, or `name=NAME` and its bytes
// POST   jobs/export?document=NAME
// POST   jobs/cancel?id=N, jobs/dismiss?id=N
//
// Each answers with the current job.
import { parse } from 'node:path';
import { finished } from 'node:stream/promises';
import { fileKindOf, type FileKind } from '../../../format/file-kinds.js';
import { DECK_KINDS, RECORDING_KINDS } from '../../../format/jobs.js';
import { SAVED_COPY } from '../../../format/read/recognise.js';
import { writablePath, type Opened } from '../documents.js';
import { fileWithin } from '../folder.js';
import { allowOnly, HttpError, notFound, sendJson, type Exchange } from '../http.js';
import type { Jobs } from './jobs.js';
import { lengthOfUpload } from './upload.js';

interface Asking {
  exchange: Exchange;
  query: URLSearchParams;
  jobs: Jobs;
  opened: Opened;
}

function ofKind(path: string | null, kinds: FileKind[], what: string): string {
  if (!path || !kinds.includes(fileKindOf(path))) throw new HttpError(415, `That is not ${what}.`);
  return path;
}

async function inFolder({ folder }: Opened, path: string): Promise<string> {
  if (!(await fileWithin(folder, path))) throw notFound();
  return path;
}

async function addDeck({ exchange: { request }, query, jobs, opened }: Asking): Promise<void> {
  const recording = (key: string): Promise<string> =>
    inFolder(opened, ofKind(query.get(key), RECORDING_KINDS, 'a recording'));
  const video = await recording('video');
  const screen = query.has('screen') ? await recording('screen') : undefined;
  const deck = ofKind(query.get('path') ?? query.get('name'), DECK_KINDS, 'a PDF or a presentation');
  if (query.has('path')) return void jobs.addDeck({ deck: await inFolder(opened, deck), video, screen });
  lengthOfUpload(request);
  jobs.addDeck({ deck, upload: request, video, screen });
  // A browser may stop sending once it has an answer. If the job fails before it reads, nothing else ends the wait.
  await Promise.race([finished(request).catch(() => {}), jobs.idle()]);
}

async function exportLecture({ query, jobs, opened }: Asking): Promise<void> {
  const name = query.get('document') ?? '';
  const isOwn = [opened.name, parse(opened.name).name + SAVED_COPY].includes(name);
  if (!isOwn || !(await writablePath(opened, name))) {
    throw new HttpError(403, 'Only the document, or a 2.0 file beside it, can be exported.');
  }
  jobs.export(name);
}

const ACTIONS = new Map<string, (asking: Asking) => unknown>([
  ['create', ({ jobs, query }) => jobs.create(undefined, query.getAll('without'))],
  ['deck', addDeck],
  ['export', exportLecture],
  ['cancel', ({ jobs, query }) => jobs.cancel(Number(query.get('id')))],
  ['dismiss', ({ jobs, query }) => jobs.dismiss(Number(query.get('id')))],
]);

export async function answerForJobs(name: string, asking: Asking): Promise<void> {
  const { exchange, jobs } = asking;
  const action = ACTIONS.get(name);
  if (name && !action) throw notFound();
  // The guard lets another page lead the browser here with a GET, so no GET does anything.
  allowOnly(exchange, action ? 'POST' : 'GET');
  await action?.(asking);
  sendJson(exchange, jobs.current ?? null);
}
