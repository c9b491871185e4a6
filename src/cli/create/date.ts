import { parse } from 'node:path';
import { parseDate } from '../../format/read/date.js';
import { ask } from '../media/probe.js';
import type { Running } from '../media/program.js';
import { readFileName } from './file-name.js';

type Tags = Record<string, string>;

export interface LectureDate {
  /** As a document has it: a local time without a zone. */
  creation: string;
  source: 'recording' | 'today';
}

/** The best first. An iPhone's own tag survives trimming. */
const DATE_TAGS = ['com.apple.quicktime.creationdate', 'date_recorded', 'date'];
/** Only when the file was written, perhaps by a converter, so a date in the file's name is better. */
const WRITING_TAG = 'creation_time';
/** An earlier date is the zero of some clock, such as 1904, 1970 or 1980. */
const EARLIEST = '1990';
/** A recorder in another time zone may be this far ahead. */
const DAY = 86_400_000;

function localTime(date: Date): string {
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 'YYYY-MM-DDThh:mm:ss'.length);
}

/** A time in UTC becomes this computer's. Any other is the recorder's own. */
function believableDate(written: string, now: Date): string | undefined {
  const date = parseDate(written);
  if (!date || date < EARLIEST || date > localTime(new Date(now.getTime() + DAY))) return;
  // A camera whose clock was never set starts on New Year's Day.
  if (date.includes('-01-01T')) return;
  return /Z$/i.test(written) ? localTime(new Date(`${date}Z`)) : date;
}

/** From the tags and the names of files. Today's has no time, so that a batch of lectures sorts by title. */
export function dateFrom(tags: readonly Tags[], now: Date, names: readonly string[] = []): LectureDate {
  const entries = tags.flatMap((each) => Object.entries(each));
  const valuesOf = (tag: string): string[] =>
    entries.flatMap(([name, value]) => (name.toLowerCase() === tag ? value : []));
  const inNames = names.flatMap((name) => readFileName(name).date ?? []);
  const written = [...DATE_TAGS.flatMap(valuesOf), ...inNames, ...valuesOf(WRITING_TAG)];
  const creation = written.map((value) => believableDate(value, now)).find(Boolean);
  if (creation) return { creation, source: 'recording' };
  return { creation: localTime(now).replace(/T.*/, 'T00:00:00'), source: 'today' };
}

/** When these recordings of one lecture were made. */
export async function dateOf(paths: readonly string[], running: Running): Promise<LectureDate> {
  type Answer = { format?: { tags?: Tags }; streams?: { tags?: Tags }[] };
  const tags: Tags[] = [];
  for (const path of paths) {
    const { format, streams = [] } = await ask<Answer>(path, ['-show_entries', 'format_tags:stream_tags'], running);
    tags.push(...[format, ...streams].map((part) => part?.tags ?? {}));
  }
  return dateFrom(
    tags,
    new Date(),
    paths.map((path) => parse(path).name),
  );
}
