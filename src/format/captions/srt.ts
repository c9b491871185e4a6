import { decodeEntities } from '../read/entities.js';
import { ARROW_TIMES, splitAtTimings, type Block } from './blocks.js';
import { withoutBlankLines, type Cue } from './cue.js';

/** An arrow after anything but a time is part of the text. */
const TIMING = /^\s*-?\d+:[\d:.,]+\s*-->/;
const COUNTER = /^\s*\d+\s*$/;
/** SRT cannot escape `<`, so only the tags that it knows are markup. `{\an8}` comes from SubStation Alpha. */
const MARKUP = /<\/?[biu]>|<\/?font(\s[^<>]*)?>|{\\[^{}]*}/gi;

/** Blank lines are too often missing or doubled to go by: a cue runs up to the counter of the next one. */
export function srtBlocks(lines: string[]): Block[] {
  const blocks = splitAtTimings(lines, TIMING, ARROW_TIMES);
  const hasCounters = lines.slice(0, blocks[0]?.line).some((line) => COUNTER.test(line));
  for (const { body } of blocks.slice(0, -1)) {
    while (body.at(-1)?.trim() === '') body.pop();
    const standsApart = body.at(-2)?.trim() === '';
    if ((hasCounters || standsApart) && COUNTER.test(body.at(-1) ?? '')) body.pop();
  }
  return blocks;
}

/** Entities are no part of SRT, but converters from WebVTT leave them in. */
export const cueFromSrt = (start: number, end: number, markup: string): Cue => ({
  start,
  end,
  text: withoutBlankLines(decodeEntities(markup.replace(MARKUP, ''))),
});
