// The entry of the thread that does one task.
import { parentPort, workerData } from 'node:worker_threads';
import type { Warning } from '../../../format/model.js';
import { LostEditPointError } from '../../export/gate/gate.js';
import { messageOf } from '../../messages.js';
import { makeLecture } from './create-task.js';
import { matchDeck } from './deck-task.js';
import { exportLecture } from './export-task.js';
import type { Reporting } from './reporting.js';

const TASKS = { create: makeLecture, deck: matchDeck, export: exportLecture };

export type Tasks = typeof TASKS;

export type Message =
  | { type: 'progress'; task: string; share: number }
  | { type: 'warning'; warning: Warning }
  | { type: 'done'; result: unknown }
  | { type: 'failed'; message: string; causes: Warning[] };

const port = parentPort!;
const send = (message: Message): void => port.postMessage(message);

const stop = new AbortController();
port.on('message', () => stop.abort());

let lastProgress = '';
const reporting: Reporting = {
  signal: stop.signal,
  warn: (warning) => send({ type: 'warning', warning }),
  onProgress(task, share) {
    // A task tells of every frame.
    const progress = `${task} ${Math.floor(share * 100)}`;
    if (progress !== lastProgress) send({ type: 'progress', task, share: Math.min(share, 1) });
    lastProgress = progress;
  },
};

const { kind, input } = workerData as { kind: keyof Tasks; input: never };
try {
  send({ type: 'done', result: await TASKS[kind](input, reporting) });
} catch (error) {
  const causes = error instanceof LostEditPointError ? error.warnings : [];
  send({ type: 'failed', message: messageOf(error), causes });
}
