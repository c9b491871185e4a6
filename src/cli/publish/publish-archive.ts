import { MetaCastError } from '../../format/error.js';
import type { Warning } from '../../format/model.js';
import type { ExportOptions } from '../export/flags.js';
import { LostEditPointError } from '../export/gate/gate.js';
import { KnownLectures } from '../export/gate/known-lectures.js';
import { messageOf, reasonOf } from '../messages.js';
import { findLectures, type Archive, type Entry } from './find-lectures.js';
import { KeptBack } from './kept-back.js';
import { placesOnSite, type Appearance } from './places.js';
import { hasSameEdit, isUnchanged, lecturePart, publishLecture, type LectureJob } from './publish-lecture.js';
import { readLook, type GatheredLook } from './read-look.js';
import { reviewOf, type LectureReport, type Outcome } from './report.js';
import { readSettings, type Settings } from './settings.js';
import { hasCatalogue, publishCatalogue, publishLook, publishPlayer, removeStaleCatalogue } from './shared-parts.js';
import { Site } from './site.js';
import { Twins } from './twins.js';
import { refuseIdleEntries, unlistedTest } from './unlisted.js';

export interface Publishing extends Omit<ExportOptions, 'hls' | 'also'> {
  /** The settings that the command line gives, which go before those of the archive. */
  flags?: Settings;
  /** Stops the work on the lectures. The catalogue is then still made to list those that are done. */
  signal: AbortSignal;
  /** Gives the signal that stops the work on the catalogue too. */
  nextInterrupt: () => AbortSignal;
  onProgress: (task: string, share: number) => void;
  /** Told of each lecture that needed work, as soon as that is over. */
  onLecture: (report: LectureReport) => void;
}

/** All that a run goes by, once the archive and its settings are read. */
interface Plan extends Publishing, Pick<LectureJob, 'hls' | 'also' | 'baseUrl' | 'known' | 'placeOf'> {
  appearance: Appearance;
  gathered: GatheredLook;
}

const reportOn = ({ file, path }: Entry, status: LectureReport['status']): LectureReport => ({
  document: file,
  path,
  status,
  warnings: [],
});

function problemOf(error: unknown): Warning {
  if (error instanceof LostEditPointError) {
    const [{ message, line }] = error.warnings as [Warning];
    return { code: 'lost-edit-point', message: `${message} ${error.message} Correct it, or give --force.`, line };
  }
  const { code, line }: Partial<MetaCastError> = error instanceof MetaCastError ? error : {};
  return { code: code ?? 'export-failed', message: messageOf(error), line };
}

/** One run over an archive. However it ends, short of a kill, it leaves nothing up that is now cut or gone. */
class Run {
  readonly #archive: Archive;
  readonly #site: Site;
  readonly #publishing: Plan;
  readonly #outcome: Outcome;

  constructor(archive: Archive, site: Site, publishing: Plan) {
    this.#archive = archive;
    this.#site = site;
    this.#publishing = publishing;
    this.#outcome = {
      lectures: [],
      removed: [],
      skipped: archive.skipped,
      warnings: [...publishing.gathered.warnings],
    };
  }

  async go(twins: Twins): Promise<Outcome> {
    const { signal, appearance, gathered } = this.#publishing;
    for (const { reason, ...entry } of this.#archive.refused) {
      this.#report({ ...reportOn(entry, 'failed'), error: { code: 'not-published', message: reason } });
    }
    try {
      twins.save();
      await publishPlayer(this.#site);
      await publishLook(this.#site, gathered.files);
      // Each lecture's page links to the catalogue.
      if (!hasCatalogue(this.#site)) await publishCatalogue(this.#site, { ...appearance, signal });
      await this.#publishLectures();
    } catch (error) {
      if (!signal.aborted) this.#outcome.error = { code: 'publish-failed', message: messageOf(error) };
      await this.#takeDownUnreached();
    }
    this.#outcome.removed = this.#pathsThatHaveLeft().filter((path) => this.#takeDown(path));
    await this.#publishCatalogue();
    this.#markReviewed();
    this.#outcome.warnings.push(...this.#site.lostEdits);
    this.#outcome.lectures.sort((a, b) => (a.document < b.document ? -1 : 1));
    return this.#outcome;
  }

  #report(report: LectureReport): void {
    this.#outcome.lectures.push(report);
    this.#publishing.onLecture(report);
  }

  async #publishLectures(): Promise<void> {
    const { signal, onProgress } = this.#publishing;
    const { lectures } = this.#archive;
    const changed: Entry[] = [];
    for (const [index, entry] of lectures.entries()) {
      signal.throwIfAborted();
      onProgress('Looking for changes', (index + 1) / lectures.length);
      const job = { ...this.#publishing, ...entry };
      if (await isUnchanged(job, this.#site)) this.#outcome.lectures.push(reportOn(entry, 'unchanged'));
      else changed.push(entry);
    }
    for (const [index, entry] of changed.entries()) {
      signal.throwIfAborted();
      const showTask = (task: string, share: number): void =>
        onProgress(`[${index + 1}/${changed.length}] ${entry.path}: ${task}`, share);
      showTask('Reading', 0);
      this.#report(await this.#attempt(entry, showTask));
    }
  }

  /** Rejects only for an interrupt: one bad lecture must not stop the rest. */
  async #attempt(entry: Entry, onProgress: Publishing['onProgress']): Promise<LectureReport> {
    const warnings: Warning[] = [];
    const job = { ...this.#publishing, ...entry, onProgress, warn: (warning: Warning) => void warnings.push(warning) };
    try {
      return { ...reportOn(entry, await publishLecture(job, this.#site)), warnings };
    } catch (error) {
      job.signal.throwIfAborted();
      const oldVersion = await this.#settleOldVersion(entry);
      return { ...reportOn(entry, 'failed'), error: problemOf(error), warnings, oldVersion };
    }
  }

  /** A lecture that could not be brought up to date stays only if it is cut as its document now asks. */
  async #settleOldVersion(entry: Entry): Promise<LectureReport['oldVersion']> {
    if (!this.#site.records.get(lecturePart(entry.path))) return;
    if (await hasSameEdit({ ...this.#publishing, ...entry }, this.#site)) return 'kept';
    return this.#takeDown(entry.path) ? 'removed' : 'kept';
  }

  async #takeDownUnreached(): Promise<void> {
    const reached = new Set(this.#outcome.lectures.map(({ document, path }) => JSON.stringify([document, path])));
    const error = { code: 'not-reached', message: 'The run ended before this lecture was made again.' };
    for (const entry of this.#archive.lectures) {
      if (reached.has(JSON.stringify([entry.file, entry.path]))) continue;
      const oldVersion = await this.#settleOldVersion(entry);
      if (oldVersion === 'removed') this.#report({ ...reportOn(entry, 'failed'), error, oldVersion });
    }
  }

  /** Says whether it is done. */
  #takeDown(path: string): boolean {
    try {
      this.#site.remove(lecturePart(path));
      return true;
    } catch (error) {
      const message = `${path} must be taken down, but cannot be: ${reasonOf(error)}. Do not upload the site.`;
      if (this.#outcome.error) this.#outcome.warnings.push(this.#outcome.error);
      this.#outcome.error = { code: 'take-down-failed', message };
      return false;
    }
  }

  #pathsThatHaveLeft(): string[] {
    const { lectures, unread } = this.#archive;
    const present = new Set(lectures.map(({ path }) => path));
    const hasLeft = (path: string): boolean =>
      !present.has(path) && !unread.some((each) => path.startsWith(`${each}/`));
    return this.#site.records
      .lectures()
      .map(({ name }) => name)
      .filter(hasLeft);
  }

  /** Where the old catalogue has to go, that may make the room for the new one. */
  async #publishCatalogue(): Promise<void> {
    const { appearance, nextInterrupt, onProgress } = this.#publishing;
    const outcome = this.#outcome;
    const signal = nextInterrupt();
    // A second try may meet the same things.
    const warn = (warning: Warning): void => {
      if (!outcome.warnings.some(({ message }) => message === warning.message)) outcome.warnings.push(warning);
    };
    const write = (): Promise<void> =>
      publishCatalogue(this.#site, {
        ...appearance,
        signal,
        warn,
        onLinked: (path) => this.#markUpdated(path),
        onProgress: (share) => onProgress('Writing the catalogue', share),
      });
    let isTakenDown = false;
    try {
      await write().catch((error) => {
        isTakenDown = removeStaleCatalogue(this.#site, appearance);
        if (!isTakenDown || signal.aborted) throw error;
        return write();
      });
    } catch (error) {
      if (!signal.aborted) outcome.error ??= { code: 'catalogue-failed', message: messageOf(error) };
      const message =
        'The catalogue is taken down until the next run, since it may hold words that are no longer published.';
      if (isTakenDown) outcome.warnings.push({ code: 'catalogue-removed', message });
    }
  }

  #markUpdated(path: string): void {
    const report = this.#outcome.lectures.find((each) => each.path === path && each.status === 'unchanged');
    if (report) report.status = 'updated';
  }

  #markReviewed(): void {
    const { records } = this.#site;
    try {
      for (const path of new Set(reviewOf(this.#outcome).map(({ path }) => path))) {
        records.set({ ...records.get(lecturePart(path))!, toReview: undefined });
      }
    } catch {
      // The next run gives the list again.
    }
  }
}

/** Makes the site in `out` show the lectures in `folder`, and does only what that takes. */
export async function publishArchive(folder: string, out: string, publishing: Publishing): Promise<Outcome> {
  const found = await findLectures(folder, out);
  const settings = { ...readSettings(folder), ...publishing.flags };
  const { hls = false, also = [], unlisted = [], baseUrl } = settings;
  refuseIdleEntries(unlisted, found, folder);
  const gathered = await readLook(settings, folder);
  return Site.open(out, async (site) => {
    const twins = new Twins(site.records);
    const archive = await twins.settle(found);
    const filesOf = (entries: Entry[]): string[] => entries.map(({ file }) => file);
    const documents = filesOf([...found.lectures, ...found.refused]);
    const memory = new KeptBack(site.records, folder, documents);
    const known = new KnownLectures({ published: filesOf(archive.lectures), others: documents, memory }, publishing);
    const appearance = { look: gathered.look, baseUrl, isUnlisted: unlistedTest(unlisted, archive, folder) };
    const placeOf = placesOnSite(site, appearance);
    return new Run(archive, site, { ...publishing, hls, also, baseUrl, known, placeOf, appearance, gathered }).go(
      twins,
    );
  });
}
