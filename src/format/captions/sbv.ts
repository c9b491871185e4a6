import { splitAtTimings, type Block } from './blocks.js';
import { withoutBlankLines, type Cue } from './cue.js';

/** `0:00:01.000,0:00:02.500`, as YouTube's SubViewer files have it. */
export const SBV_TIMES = /^(\d+:\d+:\d+\.\d+),(\d+:\d+:\d+\.\d+)\s*$/;

export const sbvBlocks = (lines: string[]): Block[] => splitAtTimings(lines, SBV_TIMES, SBV_TIMES);

export const cueFromSbv = (start: number, end: number, markup: string): Cue => ({
  start,
  end,
  text: withoutBlankLines(markup.replaceAll('[br]', '\n')),
});
