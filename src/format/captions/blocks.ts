import { parseTime } from '../timecode.js';

/** A timing line and all that follows it, up to the next one. */
export interface Block {
  /** Absent when the timing line cannot be read. */
  times?: { start: number; end: number };
  /** The timing line's number in the file. */
  line: number;
  body: string[];
}

/** The start and end of a cue, as WebVTT and SRT write them. */
export const ARROW_TIMES = /^\s*([\d:.,]+)\s*-->\s*([\d:.,]+)/;

/** A time whose minutes or seconds have no leading zero, as Teams writes it. */
const UNPADDED = /\d:\d:\d|\d:\d+:\d[.,]/;
/** In a file that has one, any time that is not written in full may be such a time, as `0:10:15.50` is. */
const SHORT_TIME = /\b(?!\d\d:\d\d:\d\d)(\d+:\d+:\d+[.,])(\d+)/g;

/** Teams does not pad its milliseconds either, so `0:0:5.50` is 5.05 s. */
const padMilliseconds = (text: string): string =>
  text.replace(SHORT_TIME, (_, seconds: string, milliseconds: string) => seconds + milliseconds.padStart(3, '0'));

/** `isTiming` finds the timing lines, also broken ones; `timesPattern` takes the start and the end out of one. */
export function splitAtTimings(lines: string[], isTiming: RegExp, timesPattern: RegExp): Block[] {
  const isUnpadded = lines.some((text) => isTiming.test(text) && UNPADDED.test(text));
  const blocks: Block[] = [];
  for (const [index, text] of lines.entries()) {
    if (isTiming.test(text)) {
      const times = readTimes(isUnpadded ? padMilliseconds(text) : text, timesPattern);
      blocks.push({ times, line: index + 1, body: [] });
    } else blocks.at(-1)?.body.push(text);
  }
  return blocks;
}

function readTimes(text: string, pattern: RegExp): Block['times'] {
  const [, from = '', to = ''] = pattern.exec(text) ?? [];
  const start = parseTime(from);
  const end = parseTime(to);
  return end >= start ? { start, end } : undefined;
}
