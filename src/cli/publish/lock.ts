// Each run makes a file of its own and then looks for those of others. Unlike one file for all, that leaves no moment
// in which two runs can both take over from a run that was killed.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isAlive, keepAlive, THIS_RUN } from '../owner.js';

const isOutOfSpace = (error: unknown): boolean => /^(ENOSPC|EDQUOT)$/.test((error as NodeJS.ErrnoException).code ?? '');

/** Keeps other runs out, by a file in a folder. */
export class Lock {
  readonly #folder: string;
  readonly #own: string;
  #stopTouching?: () => void;

  constructor(folder: string) {
    this.#folder = folder;
    this.#own = join(folder, THIS_RUN);
  }

  /** Does nothing if this run has the lock already. */
  take(): void {
    if (this.#stopTouching) return;
    mkdirSync(this.#folder, { recursive: true });
    writeFileSync(this.#own, '');
    this.#refuseIfHeld();
    this.#stopTouching = keepAlive(this.#own);
  }

  /** Where not even an empty file can be made, a run may still take lectures down, if no other is at work. */
  takeIfThereIsRoom(): void {
    try {
      this.take();
    } catch (error) {
      if (!isOutOfSpace(error)) throw error;
      if (existsSync(this.#folder)) this.#refuseIfHeld();
    }
  }

  release(): void {
    this.#stopTouching?.();
    rmSync(this.#own, { force: true });
  }

  #refuseIfHeld(): void {
    const others = readdirSync(this.#folder).filter((run) => run !== THIS_RUN);
    const holder = others.find((run) => isAlive(run, join(this.#folder, run)));
    if (holder) {
      this.release();
      throw new Error(`Another run is publishing to this site. If none is, delete ${join(this.#folder, holder)}.`);
    }
    for (const run of others) rmSync(join(this.#folder, run), { force: true });
  }
}
