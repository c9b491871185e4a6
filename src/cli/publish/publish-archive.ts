import { MetaCastError } from '../../format/error.js';
import type { Warning } from '../../format/model.js';
import type { ExportOptions } from '../export/flags.js';
import { LostEditPointError } from '../export/write-lecture.js';
import { messageOf } from '../messages.js';
import { findLectures, type Archive, type Entry } from './find-lectures.js';
import { hasSameEdit, isUnchanged, lecturePart, publishLecture } from './publish-lecture.js';
import type { LectureReport, Outcome } from './report.js';
import { hasCatalogue, publishCatalogue, publishPlayer } from './shared-parts.js';
import { Site } from './site.js';

export interface Publishing extends ExportOptions {
  baseUrl?: string;
  /** The catalogue's. */
  title?: string;
  /** Stops the work on the lectures. The catalogue is then still made to list those that are done. */
  signal: AbortSignal;
  /** Gives the signal that stops the work on the catalogue too. */
  nextInterrupt: () => AbortSignal;
  onProgress: (task: string, share: number) => void;
  /** Told of each lecture that needed work, as soon as that is over. */
  onLecture: (report: LectureReport) => void;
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

/** Rejects only for an interrupt: one bad lecture must not stop the rest. */
async function attempt(entry: Entry, site: Site, publishing: Publishing): Promise<LectureReport> {
  const warnings: Warning[] = [];
  const job = { ...publishing, ...entry, warn: (warning: Warning) => void warnings.push(warning) };
  try {
    return { ...reportOn(entry, await publishLecture(job, site)), warnings };
  } catch (error) {
    publishing.signal.throwIfAborted();
    const report = { ...reportOn(entry, 'failed'), error: problemOf(error), warnings };
    if (!site.records.get(lecturePart(entry.path))) return report;
    return { ...report, oldVersion: (await hasSameEdit(job, site)) ? 'kept' : 'removed' };
  }
}

async function publishLectures(
  { lectures }: Archive,
  site: Site,
  publishing: Publishing,
  reports: LectureReport[],
): Promise<void> {
  const { signal, onProgress, onLecture } = publishing;
  const changed: Entry[] = [];
  for (const [index, entry] of lectures.entries()) {
    signal.throwIfAborted();
    onProgress('Looking for changes', (index + 1) / lectures.length);
    if (await isUnchanged({ ...publishing, ...entry }, site)) reports.push(reportOn(entry, 'unchanged'));
    else changed.push(entry);
  }
  for (const [index, entry] of changed.entries()) {
    signal.throwIfAborted();
    const showTask = (task: string, share: number): void =>
      onProgress(`[${index + 1}/${changed.length}] ${entry.path}: ${task}`, share);
    showTask('Reading', 0);
    const report = await attempt(entry, site, { ...publishing, onProgress: showTask });
    reports.push(report);
    onLecture(report);
  }
}

function pathsThatHaveLeft({ lectures, unread }: Archive, site: Site): string[] {
  const present = new Set(lectures.map(({ path }) => path));
  const hasLeft = (path: string): boolean => !present.has(path) && !unread.some((each) => path.startsWith(`${each}/`));
  return site.records
    .lectures()
    .map(({ name }) => name)
    .filter(hasLeft);
}

/** A lecture leaves the catalogue before it leaves the site, so that no link is ever dead. */
async function finish(archive: Archive, site: Site, publishing: Publishing, outcome: Outcome): Promise<void> {
  const { title, baseUrl } = publishing;
  const gone = pathsThatHaveLeft(archive, site);
  const outdated = outcome.lectures.filter(({ oldVersion }) => oldVersion === 'removed').map(({ path }) => path);
  const leaving = new Set([...gone, ...outdated]);
  const signal = publishing.nextInterrupt();
  try {
    const warn = (warning: Warning): void => void outcome.warnings.push(warning);
    const onProgress = (share: number): void => publishing.onProgress('Writing the catalogue', share);
    await publishCatalogue(site, leaving, { title, baseUrl, signal, warn, onProgress });
  } catch (error) {
    if (!signal.aborted) outcome.error = { code: 'catalogue-failed', message: messageOf(error) };
  }
  // A dead link is still better than leaving up what must not be seen.
  for (const path of leaving) site.remove(lecturePart(path));
  outcome.removed = gone;
}

/** Makes the site in `out` show the lectures in `folder`, and does only what that takes. */
export async function publishArchive(folder: string, out: string, publishing: Publishing): Promise<Outcome> {
  const { signal, title, baseUrl } = publishing;
  const archive = await findLectures(folder, out);
  return Site.open(out, async (site) => {
    const outcome: Outcome = { lectures: [], removed: [], skipped: archive.skipped, warnings: [] };
    for (const { reason, ...entry } of archive.refused) {
      const report = { ...reportOn(entry, 'failed'), error: { code: 'not-published', message: reason } };
      outcome.lectures.push(report);
      publishing.onLecture(report);
    }
    try {
      await publishPlayer(site, signal);
      // Each lecture's page links to the catalogue.
      if (!hasCatalogue(site)) await publishCatalogue(site, new Set(), { title, baseUrl, signal });
      await publishLectures(archive, site, publishing, outcome.lectures);
    } catch (error) {
      if (!signal.aborted) throw error;
    }
    await finish(archive, site, publishing, outcome);
    outcome.lectures.sort((a, b) => (a.document < b.document ? -1 : 1));
    return outcome;
  });
}
