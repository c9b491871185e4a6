// A run puts its name on its locks and working folders, so that a later run can tell those of one that was killed.
import { statSync } from 'node:fs';
import { utimes } from 'node:fs/promises';
import { hostname } from 'node:os';
import { hashOf } from './hash.js';

/** A run on another machine cannot be asked whether it lives, so each run touches what it owns. In milliseconds. */
const TOUCH_EVERY = 5000;
const DEAD_AFTER = 60_000;

/** A site may be uploaded with the name in it, so that does not give the machine's. */
const MACHINE = hashOf(JSON.stringify([hostname()])).slice(0, 24);

export const THIS_RUN = `${MACHINE}-${process.pid}`;

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Whether the run of this name, which made `path`, is still at work. */
export function isAlive(run: string, path: string): boolean {
  const [machine, processId] = run.split('-');
  if (machine === MACHINE) return isRunning(Number(processId));
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && Date.now() - stats.mtimeMs < DEAD_AFTER;
}

/** Shows other machines that `path` is in use, until the function that it returns is called. */
export function keepAlive(path: string): () => void {
  const timer = setInterval(() => void utimes(path, new Date(), new Date()).catch(() => {}), TOUCH_EVERY);
  return () => clearInterval(timer);
}
