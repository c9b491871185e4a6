import { Worker } from 'node:worker_threads';
import { TaskError, type Reporting } from './reporting.js';
import type { Message, Tasks } from './worker.js';

type ResultOf<Kind extends keyof Tasks> = Awaited<ReturnType<Tasks[Kind]>>;

/**
 * Does a task in a thread of its own, since comparing pictures would keep the server from answering. After an abort it
 * settles only once the task has stopped its programs and removed its working files.
 */
export async function inWorker<Kind extends keyof Tasks>(
  kind: Kind,
  input: Parameters<Tasks[Kind]>[0],
  { signal, warn, onProgress }: Reporting,
): Promise<ResultOf<Kind>> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('worker.js', import.meta.url), { workerData: { kind, input } });
  const stop = (): void => worker.postMessage('stop');
  signal.addEventListener('abort', stop);
  try {
    const result = await new Promise<unknown>((resolve, reject) => {
      worker.on('error', reject);
      worker.on('exit', () => reject(new Error('The work ended without a result.')));
      worker.on('message', (message: Message) => {
        if (message.type === 'progress') onProgress(message.task, message.share);
        else if (message.type === 'warning') warn(message.warning);
        else if (message.type === 'done') resolve(message.result);
        else reject(new TaskError(message.message, message.causes));
      });
    });
    return result as ResultOf<Kind>;
  } finally {
    signal.removeEventListener('abort', stop);
    await worker.terminate();
  }
}
