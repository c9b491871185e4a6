// What has been watched, as `cmi.suspend_data` holds it. LMSs have this stored: a new meaning needs a new version.
import type { Range } from '../../common/ranges.js';

export interface Progress {
  /** Of the lecture when it was watched. */
  duration: number;
  /** In order and apart. */
  ranges: Range[];
}

const VERSION = '1';
/** SCORM 1.2's limit. */
const MAX_LENGTH = 4096;
const TICKS_PER_SECOND = 10;
const RADIX = 36;
/** Of a tick. Without it, floating point would take a tick off a range each time that it is read and written. */
const EPSILON = 1e-6;

const HEAD = RegExp(`^${VERSION}:([0-9a-z]+):`);
/** Sticky, so that reading stops at the first damage. */
const PIECE = /([0-9a-z]+)-([0-9a-z]+)\./gy;

const lengthOf = ([start, end]: Range): number => end - start;

function textOf(duration: number, pieces: Range[]): string {
  const digits = (ticks: number): string => ticks.toString(RADIX);
  const texts = pieces.map(([start, end], index) => {
    const gap = start - (pieces[index - 1]?.[1] ?? 0);
    return `${digits(gap)}-${digits(end - start)}.`;
  });
  return `${VERSION}:${digits(Math.ceil(duration * TICKS_PER_SECOND - EPSILON))}:${texts.join('')}`;
}

/** Ranges are rounded inwards, and the shortest are left out if not all fit, so nothing unwatched is ever added. */
export function writeSuspendData({ duration, ranges }: Progress): string {
  let pieces = ranges
    .map(([start, end]): Range => [
      Math.ceil(start * TICKS_PER_SECOND - EPSILON),
      Math.floor(end * TICKS_PER_SECOND + EPSILON),
    ])
    .filter((piece) => lengthOf(piece) > 0);
  const shortestFirst = [...pieces].sort((a, b) => lengthOf(a) - lengthOf(b));
  for (;;) {
    const text = textOf(duration, pieces);
    if (text.length <= MAX_LENGTH) return text;
    // A piece seldom takes more than six characters.
    const dropped = new Set(shortestFirst.splice(0, Math.ceil((text.length - MAX_LENGTH) / 6)));
    pieces = pieces.filter((piece) => !dropped.has(piece));
  }
}

/** Of a text that is cut off, this gives the whole pieces. It gives nothing for one that makes no sense. */
export function readSuspendData(text: string): Progress | undefined {
  const head = HEAD.exec(text);
  if (!head) return undefined;
  const duration = parseInt(head[1]!, RADIX);
  const ranges: Range[] = [];
  let end = 0;
  for (const [, gap, length] of text.slice(head[0].length).matchAll(PIECE)) {
    const start = end + parseInt(gap!, RADIX);
    end = start + parseInt(length!, RADIX);
    ranges.push([start / TICKS_PER_SECOND, end / TICKS_PER_SECOND]);
  }
  return end <= duration ? { duration: duration / TICKS_PER_SECOND, ranges } : undefined;
}
