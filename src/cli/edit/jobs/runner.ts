import { EventEmitter } from 'node:events';
import type { Job, JobFiles, JobKind, JobResult, JobState } from '../../../format/jobs.js';
import type { Warning } from '../../../format/model.js';
import { messageOf } from '../../messages.js';
import { HttpError } from '../http.js';
import { TaskError, type Reporting } from './reporting.js';

/** Runs one job at a time, and keeps the last for every tab to see. It emits `change` with the job. */
export class Runner extends EventEmitter<{ change: [Job] }> {
  #job?: Job;
  #lastId = 0;
  #running?: { stop: AbortController; ended: Promise<void> };
  #isClosed = false;

  get job(): Job | undefined {
    return this.#job;
  }

  /** @throws {HttpError} while another job runs. */
  start<Kind extends JobKind>(
    kind: Kind,
    files: JobFiles,
    work: (reporting: Reporting) => Promise<JobResult<Kind>>,
  ): Job {
    if (this.#isClosed) throw new HttpError(503, '"edit" is stopping.');
    if (this.#running) throw new HttpError(409, 'Other work is under way. Wait for it, or cancel it.');
    const id = ++this.#lastId;
    const enter = (state: JobState<Kind>): void => {
      this.#job = { id, kind, ...files, ...state } as Job;
      this.emit('change', this.#job);
    };
    const stop = new AbortController();
    const { signal } = stop;
    const warnings: Warning[] = [];
    enter({ state: 'running', task: 'Getting ready' });
    const ended = work({
      signal,
      warn: (warning) => warnings.push(warning),
      onProgress: (task, share) => enter({ state: 'running', task, share }),
    })
      .then(
        (result): JobState<Kind> => ({ state: 'done', result, warnings }),
        (error: unknown): JobState<Kind> => {
          if (signal.aborted) return { state: 'cancelled' };
          return { state: 'failed', message: messageOf(error), causes: error instanceof TaskError ? error.causes : [] };
        },
      )
      .then((state) => {
        this.#running = undefined;
        enter(state);
      });
    this.#running = { stop, ended };
    return this.#job!;
  }

  /** Resolves once the job has ended. One that was all but finished may still end as done. */
  async cancel(id: number): Promise<void> {
    if (id !== this.#job?.id) return;
    this.#running?.stop.abort();
    await this.idle();
  }

  /** Resolves once the job that runs now, if any, has ended. */
  async idle(): Promise<void> {
    await this.#running?.ended;
  }

  /** Forgets a job that has ended. */
  dismiss(id: number): void {
    if (id === this.#job?.id && !this.#running) this.#job = undefined;
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.cancel(this.#lastId);
  }
}
