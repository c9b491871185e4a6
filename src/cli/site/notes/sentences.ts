import type { Cue } from '../../../format/captions/index.js';
import { runningText } from './running-text.js';
import type { Turn } from './turns.js';

/** Words that are never parted. In captions without punctuation, these are a line. */
export interface Sentence {
  start: number;
  end: number;
  text: string;
  turn: Turn;
}

/** Seconds beyond which the words between two full stops are taken to lack their punctuation. */
const MAX_SENTENCE = 30;
/** Seconds of silence that end a sentence, whatever its punctuation. */
const MAX_PAUSE = 5;

const CLOSING = '["\'”“’»«)\\]」』）]*';
/** An initial or a title, as in `J. Smith` and `Dr. Smith`. */
const ABBREVIATION = '(?:^|[\\s.])(?:\\p{Lu}\\p{Ll}?|Mrs|Prof)';
const FULL_STOP = `(?:(?<!${ABBREVIATION})\\.|[!?؟۔।])(?:\\s»)?${CLOSING}`;
const WIDE_STOP = `[。！？]${CLOSING}`;
const ENDS_SENTENCE = new RegExp(`(?:${FULL_STOP}|${WIDE_STOP})$`, 'u');
const WITHIN_LINE = new RegExp(`${FULL_STOP}\\s+(?![\\s»])|${WIDE_STOP}(?![。！？])`, 'gu');

/** Splits a line wherever a sentence may end, and gives each piece its share of the time. */
function piecesOf({ start, end, text }: Cue): Cue[] {
  const ends = [...text.matchAll(WITHIN_LINE)].map(({ index, 0: stop }) => index + stop.length);
  const offsets = [...new Set([0, ...ends, text.length])];
  const timeAt = (offset: number): number => start + ((end - start) * offset) / text.length;
  return offsets.slice(1).map((to, index) => {
    const from = offsets[index]!;
    return { start: timeAt(from), end: timeAt(to), text: text.slice(from, to).trim() };
  });
}

const continues = (previous: Cue, piece: Cue): boolean =>
  piece.start - previous.end < MAX_PAUSE && (!ENDS_SENTENCE.test(previous.text) || /^\p{Ll}/u.test(piece.text));

export function sentencesOf(turn: Turn): Sentence[] {
  const runs: Cue[][] = [];
  for (const piece of turn.cues.flatMap(piecesOf)) {
    const run = runs.at(-1);
    if (run && continues(run.at(-1)!, piece)) run.push(piece);
    else runs.push([piece]);
  }
  return runs.flatMap((run) => {
    const { start } = run[0]!;
    const { end } = run.at(-1)!;
    if (end - start > MAX_SENTENCE) return run.map((piece) => ({ ...piece, turn }));
    return { start, end, text: runningText(run.map(({ text }) => text)), turn };
  });
}
