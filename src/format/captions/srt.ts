import { decodeEntities } from '../read/entities.js';
import { ARROW_TIMES, splitAtTimings, type Block } from './blocks.js';
import { withoutBlankLines, type Cue } from './cue.js';
import { withoutCommonTags } from './tags.js';
import { cueFromVtt } from './vtt.js';

/** An arrow after anything but a time is part of the text. */
const TIMING = /^\s*-?\d+:[\d:.,]+\s*-->/;
const COUNTER = /^\s*\d+\s*$/;
/** Such as `{\an8}`, which comes from SubStation Alpha. */
const OVERRIDE = /{\\[^{}]*}/g;
/** Anywhere else, `<v` may be text, as in `u<v and w>0`. */
const BEGINS_WITH_VOICE = /^\s*<v[.\s]/;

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

/** Entities and speakers are no part of SRT, but converters from WebVTT leave them in. */
export function cueFromSrt(start: number, end: number, written: string): Cue {
  const markup = written.replace(OVERRIDE, '');
  if (BEGINS_WITH_VOICE.test(markup)) return cueFromVtt(start, end, markup);
  return { start, end, text: withoutBlankLines(decodeEntities(withoutCommonTags(markup))) };
}
