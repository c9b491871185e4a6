import { existsSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { basename, join } from 'node:path';
import type { Job, JobResult } from '../../../format/jobs.js';
import { findCompanions } from '../../create/companions.js';
import { withScratchFolder } from '../../media/scratch.js';
import type { Opened } from '../documents.js';
import { serveExport } from '../export-server.js';
import { HttpError } from '../http.js';
import type { LoopbackServer } from '../loopback.js';
import { inWorker } from './in-worker.js';
import type { Reporting } from './reporting.js';
import { Runner } from './runner.js';
import { receiveUpload, safeName } from './upload.js';

/** Each path is from the document, and has been checked. */
export interface DeckRequest {
  /** With an `upload`, this is only the file's name. */
  deck: string;
  upload?: IncomingMessage;
  video: string;
  screen?: string;
}

/** The long work that `edit` does for its document: making it, matching a deck to it, and exporting it. */
export class Jobs {
  readonly #opened: Opened;
  readonly #runner = new Runner();
  /** The recording from which the document is still to be made. */
  #recording?: string;
  /** By folder. Each lasts as long as `edit`, so that a tab which shows an export can be reloaded after the next. */
  readonly #exportServers = new Map<string, LoopbackServer>();
  #savesSinceExport = 0;

  constructor(opened: Opened) {
    this.#opened = opened;
  }

  /** The one that runs, or else the last, until it is dismissed. */
  get current(): Job | undefined {
    const { job } = this.#runner;
    const isOutdated = job?.kind === 'export' && job.state === 'done' && this.#savesSinceExport > 0;
    return isOutdated ? { ...job, result: { ...job.result, isOutdated } } : job;
  }

  onChange(listener: (job: Job) => void): void {
    this.#runner.on('change', listener);
  }

  noteSave(): void {
    this.#savesSinceExport++;
  }

  /** Makes the document from the recording of this name, with the deck and the captions of its name but for `without`. */
  async create(recording = this.#recording, without: string[] = []): Promise<Job> {
    if (recording === undefined) throw new HttpError(409, 'The lecture has been made already.');
    this.#recording = recording;
    const video = this.#pathOf(recording);
    const found = await findCompanions(video);
    const isWanted = (path?: string): path is string => path !== undefined && !without.includes(basename(path));
    const slides = isWanted(found.slides) ? found.slides : undefined;
    const captions = found.captions.filter(isWanted);
    const files = [video, slides ?? [], captions].flat().map((path) => basename(path));
    return this.#runner.start('create', { files, leftOut: without }, async (reporting) => {
      // Another run may have made it since this one failed.
      const result = existsSync(this.#opened.path)
        ? { report: [`${this.#opened.name} was there already.`] }
        : await inWorker('create', { video, slides, captions }, reporting);
      this.#recording = undefined;
      return result;
    });
  }

  addDeck({ deck, upload, video, screen }: DeckRequest): Job {
    this.#needLecture();
    const { folder } = this.#opened;
    const recordings = { video: this.#pathOf(video), screen: screen && this.#pathOf(screen) };
    const match = async (slides: string, reporting: Reporting): Promise<JobResult<'deck'>> => ({
      ...(await inWorker('deck', { ...recordings, slides, folder }, reporting)),
      video,
    });
    return this.#runner.start('deck', { files: [deck] }, (reporting) => {
      if (!upload) return match(this.#pathOf(deck), reporting);
      return withScratchFolder(folder, async (scratch) => {
        const slides = join(scratch, safeName(deck));
        await receiveUpload(upload, slides, reporting);
        return match(slides, reporting);
      });
    });
  }

  /** `name` is that of the document, or of its 2.0 copy. */
  export(name: string): Job {
    this.#needLecture();
    return this.#runner.start('export', { files: [name] }, async (reporting) => {
      this.#savesSinceExport = 0;
      const result = await inWorker('export', { opened: this.#opened, name }, reporting);
      const server = this.#exportServers.get(result.folder) ?? (await serveExport(result.folder));
      this.#exportServers.set(result.folder, server);
      return { ...result, url: server.url };
    });
  }

  idle(): Promise<void> {
    return this.#runner.idle();
  }

  cancel(id: number): Promise<void> {
    return this.#runner.cancel(id);
  }

  /** A lecture that is not made yet keeps its job, which is all that the page has to show. */
  dismiss(id: number): void {
    if (this.#recording === undefined) this.#runner.dismiss(id);
  }

  async stop(): Promise<void> {
    await this.#runner.close();
    for (const server of this.#exportServers.values()) server.close();
  }

  #pathOf(path: string): string {
    return join(this.#opened.folder, path);
  }

  #needLecture(): void {
    if (this.#recording !== undefined) throw new HttpError(409, 'The lecture has not been made yet.');
  }
}
