import { formatTime } from '../../format/timecode.js';
import { count, printable, problemLine } from '../messages.js';
import type { Report } from './check-document.js';

export interface Summary {
  documents: number;
  /** Documents that will not play. */
  failed: number;
  /** Documents with at least one warning. */
  warned: number;
}

/** Bits a second of a poor mobile link. */
const SLOW_LINK = 1_600_000;
/** The share of a link that is left for the data itself. */
const PAYLOAD = 0.94;
/** Bytes from which an index delays the start by seconds. */
const LARGE_INDEX = 500_000;

export const passes = ({ plays, warnings }: Report, strict: boolean): boolean => plays && !(strict && warnings.length);

export const summaryOf = (reports: Report[]): Summary => ({
  documents: reports.length,
  failed: reports.filter(({ plays }) => !plays).length,
  warned: reports.filter(({ warnings }) => warnings.length).length,
});

/** Advice that is no warning, since nothing is wrong with the document or its files. */
function notesOn({ indexBytes = 0, needsTranscoding }: Report): string[] {
  if (needsTranscoding) return ['The video only needs transcoding, which "metacast-player export" does.'];
  if (indexBytes < LARGE_INDEX) return [];
  const seconds = Math.round((indexBytes * 8) / (SLOW_LINK * PAYLOAD));
  return [
    `The video's index is ${(indexBytes / 1e6).toFixed(1)} MB. A browser reads all of it before the first frame, ` +
      `which takes ${seconds} s at ${SLOW_LINK / 1e6} Mbit/s. The player avoids that when the video is on the ` +
      `page's own origin, or with the attribute crossorigin.`,
  ];
}

export function describe(report: Report, strict: boolean): string {
  const { document, type, duration, chapters, slides, video, screen, error, warnings } = report;
  const facts = [
    type,
    duration === undefined ? video && 'length unknown' : formatTime(duration),
    chapters && count(chapters.length, 'chapter'),
    slides && count(slides, 'slide'),
    video && `video ${video}`,
    screen && `screen ${screen}`,
  ].filter(Boolean);
  return [
    printable(`${passes(report, strict) ? 'ok  ' : 'FAIL'} ${document}${facts.length ? ` (${facts.join(', ')})` : ''}`),
    ...(error ? [problemLine(document, 'error', error)] : []),
    ...warnings.map((warning) => problemLine(document, 'warning', warning)),
    ...notesOn(report).map((note) => printable(`${document}: note: ${note}`)),
  ].join('\n');
}

export function summarise(reports: Report[], skipped: string[], strict: boolean): string {
  const { documents, failed, warned } = summaryOf(reports);
  const passed = reports.filter((report) => passes(report, strict)).length;
  const tally = strict
    ? `${passed} passed, ${documents - passed} failed under --strict (${failed} unplayable, ${warned} with warnings)`
    : `${passed} will play, ${failed} will not, ${warned} with warnings`;
  return [
    ...skipped.map((path) => printable(`skip ${path} (not a MetaCast document)`)),
    '',
    `${count(documents, 'document')}: ${tally}.`,
  ].join('\n');
}
