// Speech recognisers can write a cue for each word, which nobody can read at that pace.
import { UNSPACED } from '../unspaced.js';
import { lengthWithoutSpaces, type Cue } from './cue.js';
import { WHISPER_MARKS } from './whisper.js';

/** A cue, and the number of spaces that stood before its text. */
export interface WrittenCue {
  cue: Cue;
  indent: number;
}

/** In Latin letters. A character of an unspaced script counts as two. */
const LINE_WIDTH = 42;
/** Seconds of silence that end a cue, and that a cue may last before its last word. */
const PAUSE = 0.8;
const MAX_DURATION = 7;
/** Fewer cues say nothing of how a file was made. */
const MIN_WORDS = 3;
/** In an unspaced script, a longer text is a phrase. */
const MAX_UNSPACED_WORD = 6;

/** With the full-width punctuation of Chinese and Japanese. */
const UNSPACED_CHARACTER = new RegExp(`[${UNSPACED}\u3001-\u3011\uff01-\uff1f]`, 'gu');
const CLOSING_PUNCTUATION = /^[\p{Pe}\p{Pf}.,!?:;%…、。，！？]+$/u;
const SENTENCE_END = /(?<!\b(Mr?s?|Dr|Prof|e\.g|i\.e|vs))[.!?…。！？؟।]\p{P}{0,3}$/u;
const CLAUSE_END = /[,;:、，]$/;

const isUnspaced = (text: string): boolean => text.search(UNSPACED_CHARACTER) >= 0;
const widthOf = (text: string): number => text.replace(UNSPACED_CHARACTER, '  ').length;
const isOneWord = (text: string): boolean =>
  !/\s/.test(text) && (text.length <= MAX_UNSPACED_WORD || !isUnspaced(text));

const shareOf = <Entry>(entries: Entry[], test: (entry: Entry) => boolean): number =>
  entries.filter(test).length / entries.length;

/** Words that each stay for a second or more are meant to be read singly, as in a list of vocabulary. */
export const isWordByWord = (cues: Cue[]): boolean =>
  cues.length >= MIN_WORDS &&
  shareOf(cues, ({ text }) => isOneWord(text)) >= 0.85 &&
  shareOf(cues, ({ start, end }) => end - start < 1) > 0.5;

const goesOn = (last: Cue, next: Cue): boolean => last.speaker === next.speaker && next.start - last.end < PAUSE;

/** whisper.cpp gives punctuation and parts of words their own cues, and puts one more space before a word's first. */
function wholeWords(written: WrittenCue[]): Cue[] {
  const least = written.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  const marksWords = shareOf(written, ({ indent }) => indent > least) > 0.1;
  const words: Cue[] = [];
  for (const { cue, indent } of written) {
    const last = words.at(-1);
    const isPart = marksWords && indent === least && !isUnspaced(cue.text);
    if (last && (isPart || CLOSING_PUNCTUATION.test(cue.text))) {
      last.text += cue.text;
      if (goesOn(last, cue)) last.end = Math.max(last.end, cue.end);
    } else words.push({ ...cue });
  }
  return words.filter(({ text }) => text.replace(WHISPER_MARKS, ''));
}

/** What goes between a cue's text and one more word, or nothing if that word begins the next cue. */
function separatorFor(cue: Cue, word: Cue): string | undefined {
  const { text } = cue;
  const [first, second] = text.split('\n');
  const isOver = SENTENCE_END.test(text) || (second && CLAUSE_END.test(text)) || word.start - cue.start > MAX_DURATION;
  if (isOver || !goesOn(cue, word)) return;
  const space = isUnspaced(text.at(-1)! + word.text[0]!) ? '' : ' ';
  if (widthOf((second ?? first!) + space + word.text) <= LINE_WIDTH) return space;
  if (!second) return '\n';
}

/** Cues of up to two lines, which keep the time of each word, so that a cut takes out just the words within it. */
export function joinWords(written: WrittenCue[]): Cue[] {
  const cues: Cue[] = [];
  for (const word of wholeWords(written)) {
    const cue = cues.at(-1);
    const separator = cue && separatorFor(cue, word);
    // A recogniser gives some words no length.
    if (word.end === word.start) word.end += 0.01;
    if (!cue || separator === undefined) {
      cues.push(word);
      continue;
    }
    if (word.start > (cue.wordTimes?.at(-1)?.time ?? cue.start)) {
      (cue.wordTimes ??= []).push({ at: lengthWithoutSpaces(cue.text), time: word.start });
    }
    cue.text += separator + word.text;
    cue.end = Math.max(cue.end, word.end);
  }
  return cues;
}
