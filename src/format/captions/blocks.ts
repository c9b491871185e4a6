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

/** `isTiming` finds the timing lines, also broken ones; `timesPattern` takes the start and the end out of one. */
export function splitAtTimings(lines: string[], isTiming: RegExp, timesPattern: RegExp): Block[] {
  const blocks: Block[] = [];
  for (const [index, text] of lines.entries()) {
    if (isTiming.test(text)) blocks.push({ times: readTimes(text, timesPattern), line: index + 1, body: [] });
    else blocks.at(-1)?.body.push(text);
  }
  return blocks;
}

function readTimes(text: string, pattern: RegExp): Block['times'] {
  const [, from = '', to = ''] = pattern.exec(text) ?? [];
  const start = parseTime(from);
  const end = parseTime(to);
  return end >= start ? { start, end } : undefined;
}
