import type { Cue } from '../../format/captions/index.js';
import { UNSPACED } from '../../format/unspaced.js';
import type { NewLines } from './correct.js';
import { wordsOf } from './word-changes.js';

/** A character that a word goes on with. */
const IN_WORD = `(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}]`;
const BEGINS_IN_WORD = new RegExp(`^${IN_WORD}`, 'u');
const ENDS_IN_WORD = new RegExp(`${IN_WORD}$`, 'u');

function patternFor(words: string[]): RegExp {
  const phrase = words.map((word) => word.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')).join('\\s+');
  const before = BEGINS_IN_WORD.test(words[0]!) ? `(?<!${IN_WORD})` : '';
  const after = ENDS_IN_WORD.test(words.at(-1)!) ? `(?!${IN_WORD})` : '';
  return new RegExp(before + phrase + after, 'giu');
}

const isCapitalised = (text: string): boolean => /^\p{Lu}/u.test(text);

/** The lines that change when whole words are replaced, whatever their case. A sentence keeps its first capital. */
export function replaceWords(lines: readonly Cue[], wrong: string, right: string): NewLines {
  const words = wordsOf(wrong);
  if (!words.length) return new Map();
  const pattern = patternFor(words);
  const typed = right.trim();
  const mayCapitalise = !isCapitalised(words[0]!) && typed === typed.toLowerCase();
  const replacement = (found: string): string =>
    mayCapitalise && isCapitalised(found) ? typed.replace(/^./u, (first) => first.toUpperCase()) : typed;
  return new Map(
    lines.flatMap(({ text }, index) => {
      const replaced = text.replace(pattern, replacement);
      return replaced === text ? [] : [[index, replaced] as const];
    }),
  );
}
