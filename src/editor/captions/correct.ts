// Writes corrected words into a caption file's own text. Only the letters that change are touched.
import { readCaptions, type Cue } from '../../format/captions/index.js';
import { carriedLines } from '../../format/captions/transcript.js';
import { EditError } from '../../format/edit/index.js';
import type { Span } from '../../format/folded-text.js';
import { formatTime } from '../../format/timecode.js';
import { UNSPACED } from '../../format/unspaced.js';
import { onlyXmlCharacters } from '../../format/xml-characters.js';
import { locate, timedLines } from './locate.js';
import { removal, splice, type Splice } from './splice.js';
import { lettersOf, newLetters, newWords, wordsOf } from './word-changes.js';

/** New words for lines of the transcript, by their index in `transcriptOf`. */
export type NewLines = ReadonlyMap<number, string>;

type Escape = (text: string) => string;

/** One way to write a correction. */
interface Way {
  escape: Escape;
  /** What stands in the place of each code point of a word. */
  spread: (before: string, after: string) => string[];
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '{\\': '&#123;\\' };
const asEntities: Escape = (text) => text.replace(/[&<>]|{\\/g, (special) => ENTITIES[special]!);
const asTyped: Escape = (text) => text;

/** For a word whose parts have cues of their own, and would not come together as it was typed. */
const allInFirst: Way['spread'] = (before, after) =>
  before === after ? [...before] : [...before].map((_, index) => (index ? '' : after));

/** The reader decides on these spaces when it joins words. */
const OPTIONAL_SPACE = new RegExp(` (?=[${UNSPACED}\\p{P}])|([${UNSPACED}\\u3001-\\u3011\\uff01-\\uff1f]) `, 'gu');
const asOneLine = (texts: string[]): string => wordsOf(texts.join(' ')).join(' ').replace(OPTIONAL_SPACE, '$1');

export const cuesIn = (text: string): Cue[] => readCaptions(new TextEncoder().encode(text)).cues;

/** Each cue's lines, with what stands in the place of each word. Rolling captions carry a line into later cues. */
function planWords(cues: Cue[], typed: NewLines): string[][] {
  let lines: string[][] = [];
  let lineOfTranscript = 0;
  return cues.map((cue, index) => {
    const carried = carriedLines(cue, cues[index - 1]);
    const own = cue.text.split('\n').slice(carried);
    const wanted = own.length ? typed.get(lineOfTranscript++) : undefined;
    const before = own.join(' ');
    const words = wanted === undefined ? wordsOf(before) : newWords(before, onlyXmlCharacters(wanted));
    lines = [...lines.slice(lines.length - carried), ...own.map((line) => words.splice(0, wordsOf(line).length))];
    return lines.flat();
  });
}

function splicesOf(cue: Cue, words: string[], places: (Span | undefined)[], { escape, spread }: Way): Splice[] {
  const before = wordsOf(cue.text);
  const oldLetters = [...before.join('')];
  const changes = before.flatMap((word, index) =>
    spread(word, words[index]!).map((letters) => ({ letters, isWordGone: !words[index] })),
  );
  return changes.flatMap(({ letters, isWordGone }, index) => {
    const place = places[index];
    if (letters === oldLetters[index]) return [];
    if (!place) throw new EditError('Only the spoken words can be corrected here, not a speaker’s name.');
    return isWordGone ? removal(place) : { ...place, text: escape(letters) };
  });
}

/** Words that are joined into cues may fall into other lines than before, so the file is compared as a whole. */
function readsAs(text: string, words: string[][]): boolean {
  const cues = cuesIn(text);
  const isStillJoined = cues.length <= 2 * words.length + 1;
  return isStillJoined && asOneLine(cues.map((cue) => cue.text)) === asOneLine(words.flat());
}

/**
 * The file's text with these lines corrected. A line break that is typed counts as a space.
 *
 * @throws {EditError} if the result would not read back as corrected.
 */
export function correctCaptions(text: string, typed: NewLines): string {
  const cues = cuesIn(text);
  const words = planWords(cues, typed);
  if (!lettersOf(words.flat().join(''))) throw new EditError('That would leave the captions without a word.');
  const lines = timedLines(text);
  const changed = cues.flatMap((cue, index) => {
    if (wordsOf(cue.text).every((word, at) => word === words[index]![at])) return [];
    const twins = cues.slice(0, index).filter((other) => other.start === cue.start && other.text === cue.text);
    const places = locate(text, lines, cue, twins.length);
    if (!places)
      throw new EditError(`The line at ${formatTime(cue.start)} is written in a way that the editor cannot change.`);
    return { cue, places, words: words[index]! };
  });

  // Other programs show an entity in SRT as it is written, so it is used there only where the text would be markup.
  const escapes = text.trimStart().startsWith('WEBVTT') ? [asEntities] : [asTyped, asEntities];
  const ways = [newLetters, allInFirst].flatMap((spread) => escapes.map((escape) => ({ escape, spread })));
  for (const way of ways) {
    const splices = changed.flatMap((each) => splicesOf(each.cue, each.words, each.places, way));
    const corrected = splice(text, splices);
    if (readsAs(corrected, words)) return corrected;
  }
  throw new EditError('The caption file cannot hold those words as they are typed. Write them in another way.');
}
