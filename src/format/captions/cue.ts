import { compact } from '../read/fields.js';

/** Says that a cue's text has got as far as `at` by `time`. `at` counts the characters before it, without spaces. */
export interface WordTime {
  at: number;
  time: number;
}

/** Words on screen from `start` to `end`, in seconds. The text is plain, and none of its lines is empty. */
export interface Cue {
  start: number;
  end: number;
  text: string;
  speaker?: string;
  /** From the timestamps in a WebVTT cue, in order. Whatever changes the text or the clock leaves them out. */
  wordTimes?: WordTime[];
}

export const withoutBlankLines = (text: string): string =>
  text
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');

export const lengthWithoutSpaces = (text: string): number => text.replace(/\s/g, '').length;

/** The cue with other words. */
export const withText = (cue: Cue, text: string): Cue => compact({ ...cue, text, wordTimes: undefined });
