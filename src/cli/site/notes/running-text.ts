import { UNSPACED } from '../../../format/unspaced.js';

/** Chinese and Japanese punctuation, which holds its own space. */
const WIDE_PUNCTUATION = '\\u3001-\\u303f\\uff01-\\uff65';
const UNSPACED_CHARACTER = new RegExp(`[${UNSPACED}]`, 'gu');
const NEEDS_NO_SPACE = new RegExp(
  `[${UNSPACED}]\\n[${UNSPACED}]|[${WIDE_PUNCTUATION}]\\n|\\n[${WIDE_PUNCTUATION}]`,
  'u',
);

/** Joins lines as their script does: with a space, or with nothing. */
export const runningText = (lines: readonly string[]): string =>
  lines
    .map((line, index) => {
      if (index === 0) return line;
      // Two code units hold any one character.
      const joint = `${lines[index - 1]!.slice(-2)}\n${line.slice(0, 2)}`;
      return NEEDS_NO_SPACE.test(joint) ? line : ` ${line}`;
    })
    .join('');

/** About how much of a line the text fills, in Latin letters. */
export const widthOf = (text: string): number => text.length + (text.match(UNSPACED_CHARACTER)?.length ?? 0);
