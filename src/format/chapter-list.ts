// Chapters as people type them, with a time and a title on each line, or as a WebVTT file has them.
import { cueFromVtt, vttBlocks } from './captions/vtt.js';
import { parseTime } from './timecode.js';

export interface ListedChapter {
  /** Seconds on the source clock. */
  time: number;
  /** Empty when the line has only a time. */
  title: string;
}

export interface UnreadLine {
  /** From 1. */
  line: number;
  text: string;
  /** It begins as a chapter does, as `12:75 Tides` or `12.30 Tides`. The other lines are prose. */
  isMistyped: boolean;
}

export interface ChapterList {
  /** In order of time. */
  chapters: ListedChapter[];
  /** Every line that is not blank and gave no chapter. */
  unread: UnreadLine[];
}

const TIME = String.raw`(?:\d{1,3}:[0-5]?\d|\d{1,3}):[0-5]\d(?:[.,]\d{1,3})?(?![\d]|[:.]\d)`;
/** Of a span such as `0:00 - 1:30`, the start counts. */
const SPAN = String.raw`(${TIME})(?:\s*(?:[-–—~〜～]|-->|to)\s*${TIME})?`;
/** With brackets, Markdown's emphasis or a Markdown link around it. */
const STAMP = String.raw`[[(（【*_\x60]*${SPAN}(?:\]\(\S*\))?[\])）】*_\x60]*`;
const BULLETS = String.raw`[^\p{L}\p{N}]*?`;
const NUMBERING = String.raw`(?:#?\d{1,3}(?:\.\d{1,2})*(?:[.)]\s|\)|、|\s)[^\p{L}\p{N}]*?)?`;

/** `10:30am` is a time of day. */
const TIME_FIRST = new RegExp(`^${BULLETS}${NUMBERING}${STAMP}(?![ap]m\\b)`, 'iu');
const TIME_LAST = new RegExp(String.raw`(?<![\w:/=]|\d[.,])${STAMP}[\s|]*$`, 'u');
const MISTYPED = new RegExp(String.raw`^${BULLETS}${NUMBERING}\d{1,3}(?:\s?[:;]\s?\d|[.,'hm]\d\d(?![\d.]))`, 'u');

/** A dash or a dot that touches the title is a part of it, as in `-1 is a number` and `.NET`. */
const LEADING_SEPARATOR = /^(?:[\s|:：–—•·→]|[-.>=]+(?=\s|$))+|^-(?=\p{L})/u;
const TRAILING_SEPARATOR = /(?:[\s|:：–—•·→@-]|\.{2,}|…)+$/u;
const LEADING_BULLET = /^(?:[\s|•·▪►▶●○]|[-*+–—](?=\s))+/u;
/** No title is this long, and the patterns are slow on a line that is. */
const MAX_LINE = 500;

/** Full-width digits and colons become plain ones, each in its place. */
const withPlainDigits = (text: string): string => text.replace(/[０-９：]/g, (sign) => sign.normalize('NFKC'));

const asTitle = (text: string): string =>
  text
    .replace(/\s*\|\s*$/, '')
    .replace(/\s+/g, ' ')
    .trim();

interface Reading extends ListedChapter {
  isTimeFirst: boolean;
}

function readLine(line: string): Reading | undefined {
  if (line.length > MAX_LINE) return;
  const plain = withPlainDigits(line);
  const first = TIME_FIRST.exec(plain);
  if (first) {
    const title = line.slice(first[0].length).replace(LEADING_SEPARATOR, '');
    return { time: parseTime(first[1]!), title: asTitle(title), isTimeFirst: true };
  }
  const last = TIME_LAST.exec(plain);
  if (!last) return;
  const title = line.slice(0, last.index).replace(LEADING_BULLET, '').replace(TRAILING_SEPARATOR, '');
  return { time: parseTime(last[1]!), title: asTitle(title), isTimeFirst: false };
}

/**
 * Prose can end in a time too: "Office hours are on Monday at 10:30". Where most lines have their time first, one that
 * has it last counts only if it stands next to another chapter, and in order.
 */
function withoutProse(readings: (Reading | undefined)[]): (Reading | undefined)[] {
  const timed = readings.filter((reading) => reading !== undefined);
  const withTimeFirst = timed.filter(({ isTimeFirst }) => isTimeFirst).length;
  if (withTimeFirst < Math.max(2, timed.length / 2)) return readings;
  return readings.map((reading, index) => {
    if (!reading || reading.isTimeFirst) return reading;
    const [before, after] = [readings[index - 1], readings[index + 1]];
    const isInOrder = (before?.time ?? 0) <= reading.time && reading.time <= (after?.time ?? Infinity);
    return (before || after) && isInOrder ? reading : undefined;
  });
}

function readTyped(lines: string[]): ChapterList {
  const list: ChapterList = { chapters: [], unread: [] };
  for (const [index, reading] of withoutProse(lines.map(readLine)).entries()) {
    const text = lines[index]!;
    if (reading) list.chapters.push({ time: reading.time, title: reading.title });
    else if (text) {
      const isMistyped = MISTYPED.test(withPlainDigits(text.slice(0, MAX_LINE)));
      list.unread.push({ line: index + 1, text, isMistyped });
    }
  }
  return list;
}

function readVtt(lines: string[]): ChapterList {
  const list: ChapterList = { chapters: [], unread: [] };
  for (const { times, line, body } of vttBlocks(lines)) {
    if (times) {
      const { text } = cueFromVtt(times.start, times.end, body.join('\n'));
      list.chapters.push({ time: times.start, title: asTitle(text) });
    } else list.unread.push({ line, text: lines[line - 1]!, isMistyped: true });
  }
  return list;
}

/** Reads lines such as `12:30 Title`, `[1:02:03] - Title` and `Title (12:30)`, or WebVTT. It never throws. */
export function readChapterList(text: string): ChapterList {
  // Trimming also takes a byte order mark. Marks of direction come with text that is copied from a page.
  const lines = text.split(/\r{0,2}\n|[\r\u2028]/).map((line) => line.replace(/[\u200b\u200e\u200f]/g, '').trim());
  const isVtt = lines.find(Boolean)?.startsWith('WEBVTT') && text.includes('-->');
  const { chapters, unread } = isVtt ? readVtt(lines) : readTyped(lines);
  return { chapters: chapters.sort((a, b) => a.time - b.time), unread };
}
