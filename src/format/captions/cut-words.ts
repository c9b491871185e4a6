import { indexAt, type SourceTime, type Timeline } from '../timeline/timeline.js';
import { UNSPACED } from '../unspaced.js';
import { lengthWithoutSpaces, type Cue, type WordTime } from './cue.js';

/** Stands for words that are cut. */
export const ELLIPSIS = '…';
/** Seconds that a word with a time of its own is taken to last at most. What follows is a pause. */
const MAX_TIMED_WORD = 0.5;

/**
 * Where words have no spaces between them, each character counts as one. `Intl.Segmenter` would find better words, but
 * not the same ones in each browser and in an export.
 */
const SPACE_AND_WORD = new RegExp(`(\\s*)([${UNSPACED}][\\p{M}\\p{Lm}\\p{P}]*|[^\\s${UNSPACED}]+)`, 'gu');

export const keptSeconds = (timeline: Timeline, from: number, to: number): number =>
  timeline.toEdited(to as SourceTime) - timeline.toEdited(from as SourceTime);

/** When `length` characters are spoken from `at` on, at an even pace between the two times around them. */
function spanOf(times: WordTime[], at: number, length: number): [from: number, to: number] {
  const index = indexAt(times, 'at', at);
  const before = times[index]!;
  const after = times[index + 1]!;
  const pace = (after.time - before.time) / (after.at - before.at);
  const from = before.time + (at - before.at) * pace;
  return [from, Math.min(from + length * pace, after.time)];
}

/**
 * The lines of a cue after the `carried` ones, with an ellipsis for each run of words that are mostly cut. A line may
 * come out empty. `ends` are the times at which the last word may end, and a word must be kept by each of them.
 */
export function withoutCutWords(cue: Cue, carried: number, ends: number[], timeline: Timeline): string[] {
  const lines = cue.text.split('\n');
  const first = lengthWithoutSpaces(lines.slice(0, carried).join(''));
  const last = lengthWithoutSpaces(cue.text);
  const ownTimes = cue.wordTimes?.filter(({ at }) => at >= first) ?? [];
  const estimates = ends.map((end) => [{ at: first, time: cue.start }, ...ownTimes, { at: last, time: end }]);
  const longest = ownTimes.length ? MAX_TIMED_WORD : Infinity;

  let at = first;
  let wasKept = true;
  const keepOrCut = (_: string, space: string, word: string): string => {
    const isKept = estimates.every((times) => {
      const [from, to] = spanOf(times, at, word.length);
      const seconds = Math.min(to - from, longest);
      return keptSeconds(timeline, from, from + seconds) > seconds / 2;
    });
    const forCutWord = wasKept ? space + ELLIPSIS : '';
    at += word.length;
    wasKept = isKept;
    return isKept ? space + word : forCutWord;
  };
  return lines.slice(carried).map((line) => line.replace(SPACE_AND_WORD, keepOrCut).trim());
}
