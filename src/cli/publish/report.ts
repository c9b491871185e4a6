import type { Warning } from '../../format/model.js';
import { needsReview } from '../export/gate/review.js';
import { printable, problemLine } from '../messages.js';

const STATUSES = ['published', 'updated', 'unchanged', 'failed'] as const;
type Status = (typeof STATUSES)[number];

/** One entry of `--json`. */
export interface LectureReport {
  document: string;
  /** The lecture's folder on the site. */
  path: string;
  /** `published` when its videos were made, and `updated` when only the rest was. */
  status: Status;
  error?: Warning;
  /** What became of the version that a failed lecture had on the site. */
  oldVersion?: 'kept' | 'removed';
  warnings: Warning[];
}

export interface Outcome {
  lectures: LectureReport[];
  /** The paths of the lectures that have left the archive. */
  removed: string[];
  skipped: { file: string; reason: string }[];
  /** These two are of the catalogue, or of the whole run. */
  warnings: Warning[];
  error?: Warning;
}

const OLD_VERSION = {
  kept: 'its old version stays on the site',
  removed: 'its old version is taken down, since its edit may have changed',
};

export const summaryOf = ({ lectures, removed }: Outcome): Record<Status | 'removed', number> => ({
  ...(Object.fromEntries(
    STATUSES.map((status) => [status, lectures.filter((lecture) => lecture.status === status).length]),
  ) as Record<Status, number>),
  removed: removed.length,
});

export const hasSucceeded = (outcome: Outcome): boolean => !outcome.error && !summaryOf(outcome).failed;

/** One entry of the list of what to look at before uploading. */
export type ReviewEntry = Pick<LectureReport, 'document' | 'path'> & Warning;

/** Nothing new of a lecture that failed is on the site. */
export const isForReview = ({ status }: LectureReport, warning: Warning): boolean =>
  status !== 'failed' && needsReview(warning);

export const reviewOf = ({ lectures }: Outcome): ReviewEntry[] =>
  lectures.flatMap((report) => {
    const { document, path, warnings } = report;
    return warnings
      .filter((warning) => isForReview(report, warning))
      .map((warning) => ({ document, path, ...warning }));
  });

export const problemLines = (name: string, { error, warnings }: Pick<Outcome, 'error' | 'warnings'>): string[] => [
  ...warnings.map((warning) => problemLine(name, 'warning', warning)),
  ...(error ? [problemLine(name, 'error', error)] : []),
];

export const lectureLine = ({ document, status, oldVersion }: LectureReport): string =>
  printable(`${status.padEnd(9)} ${document}${oldVersion ? ` (${OLD_VERSION[oldVersion]})` : ''}`);

/** The failures are named again, since they may be hours up the screen. */
export function summarise(outcome: Outcome, site: string): string {
  const { lectures, removed, skipped } = outcome;
  const failed = lectures.filter(({ status }) => status === 'failed').map(({ document }) => document);
  const tally = Object.entries(summaryOf(outcome)).flatMap(([what, number]) => (number ? `${number} ${what}` : []));
  const lines = [
    ...removed.map((path) => `removed   ${path}`),
    ...skipped.map(({ file, reason }) => `skipped   ${file} (${reason})`),
    `${site}: ${tally.join(', ') || 'nothing done'}.`,
    ...(failed.length ? [`Failed: ${failed.join(', ')}`] : []),
  ];
  return lines.map(printable).join('\n');
}
