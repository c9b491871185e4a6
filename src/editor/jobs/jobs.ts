import { batch, computed } from '@preact/signals-core';
import { onChange, reactive, whenTrue } from '../../common/reactive.js';
import { EditError } from '../../format/edit/index.js';
import type { Job } from '../../format/jobs.js';
import type { Workspace } from '../workspace.js';
import { getJob, jobsUrl, post, type Action, type Query } from './client.js';

/** Milliseconds between two looks at a job that runs. An open stream would take one of a host's six connections for each tab. */
const LOOK_INTERVAL = 400;
const RETRY_INTERVAL = 3000;
const NEVER = new AbortController().signal;

/** Follows the long work that the server of `edit` does, of which every tab sees the same. Every getter is a signal. */
export class Jobs {
  readonly #state = reactive({
    job: undefined as Job | undefined,
    isOutOfReach: false,
  });
  readonly #awaitsLecture = computed(() => this.current?.kind === 'create' && this.current.state !== 'done');
  #lastLook = Promise.resolve();
  #timer?: number;

  constructor(readonly workspace: Workspace) {
    // A save leaves an export behind.
    onChange(
      () => workspace.document.isDirty,
      () => this.current?.kind === 'export' && void this.look(),
    );
  }

  /** Whether the server is that of `edit`. Another that takes a save is never asked for a job. */
  get areAvailable(): boolean {
    return this.workspace.project.savesToServer && jobsUrl() !== undefined;
  }

  /** The job that runs, or else the last one until it is dismissed. */
  get current(): Job | undefined {
    return this.#state.job;
  }

  /** Whether the server has stopped answering, so that `current` may be out of date. */
  get isOutOfReach(): boolean {
    return this.#state.isOutOfReach;
  }

  get awaitsLecture(): boolean {
    return this.#awaitsLecture.value;
  }

  async untilLectureIsMade(): Promise<void> {
    await this.look();
    await whenTrue(() => !this.awaitsLecture, NEVER);
  }

  /** Asks for the current job, and goes on asking while it runs. Looks take turns, so that no old answer follows a new one. */
  look(): Promise<void> {
    if (jobsUrl()) this.#lastLook = this.#lastLook.then(() => this.#lookNow());
    return this.#lastLook;
  }

  /** Asks the server for something, and says why if it refuses. Resolves to the job that is then the current one. */
  async ask(action: Action, query: Query, body?: File): Promise<Job | undefined> {
    const before = this.current?.id;
    // The answer to an upload comes only at its end.
    if (body) this.#lookSoon();
    try {
      const job = await post(action, query, body);
      await this.look();
      return job;
    } catch (cause) {
      if (!(cause instanceof EditError)) throw cause;
      await this.look();
      // A job that ends during its upload breaks the connection, and its card says why.
      const isExplained = body && this.current && this.current.id !== before && this.current.state !== 'running';
      if (!isExplained) this.workspace.dialogs.tell('Not done', cause.message);
    }
  }

  /** Starts a job, and resolves to it once it has ended, unless another has taken its place by then. */
  async run(action: Action, query: Query, body?: File): Promise<Job | undefined> {
    const started = await this.ask(action, query, body);
    if (!started) return undefined;
    await whenTrue(() => this.current?.id !== started.id || this.current.state !== 'running', NEVER);
    return this.current?.id === started.id ? this.current : undefined;
  }

  /** Takes the job off every tab's page, and off this one's even if the server has gone. */
  async dismiss({ id }: Job): Promise<void> {
    await post('dismiss', { id: String(id) }).catch(() => (this.#state.job = undefined));
    await this.look();
  }

  async #lookNow(): Promise<void> {
    const seen = await getJob().then(
      (job) => ({ job, isOutOfReach: false }),
      () => ({ isOutOfReach: true }),
    );
    batch(() => Object.assign(this.#state, seen));
    if (this.current?.state === 'running') this.#lookSoon();
  }

  #lookSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.look(), this.isOutOfReach ? RETRY_INTERVAL : LOOK_INTERVAL);
  }
}
