// Each run makes a file of its own and then looks for those of others. Unlike one file for all, that leaves no moment
// in which two runs can both take over from a run that was killed.
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { utimes } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { stampOf } from './stamps.js';

/** A run on another machine cannot be asked whether it lives, so each run touches its file. In milliseconds. */
const TOUCH_EVERY = 5000;
const DEAD_AFTER = 60_000;

/** The site may be uploaded with the file in it, so that does not give the machine's name. */
const MACHINE = stampOf(hostname());

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function isHeld(folder: string, name: string): boolean {
  const [machine, processId] = name.split('-');
  if (machine === MACHINE) return isRunning(Number(processId));
  const stats = statSync(join(folder, name), { throwIfNoEntry: false });
  return stats !== undefined && Date.now() - stats.mtimeMs < DEAD_AFTER;
}

/** Keeps other runs out, by a file in `folder`, until the function that it returns is called. */
export function lock(folder: string): () => void {
  const name = `${MACHINE}-${process.pid}`;
  const own = join(folder, name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(own, '');
  const others = readdirSync(folder).filter((other) => other !== name);
  const holder = others.find((other) => isHeld(folder, other));
  if (holder) {
    rmSync(own);
    throw new Error(`Another run is publishing to this site. If none is, delete ${join(folder, holder)}.`);
  }
  for (const other of others) rmSync(join(folder, other), { force: true });

  const timer = setInterval(() => void utimes(own, new Date(), new Date()).catch(() => {}), TOUCH_EVERY);
  return () => {
    clearInterval(timer);
    rmSync(own, { force: true });
  };
}
