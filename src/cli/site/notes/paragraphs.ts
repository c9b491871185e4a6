import { runningText, widthOf } from './running-text.js';
import { sentencesOf, type Sentence } from './sentences.js';
import { turnsOf } from './turns.js';

export interface Paragraph {
  start: number;
  /** Only where the speaker changes. */
  speaker?: string;
  text: string;
}

/** In Latin letters: a paragraph of this length ends with its sentence. */
const FULL_PARAGRAPH = 500;
/** A paragraph of this length ends at a pause, and a shorter rest joins the paragraph before it. */
const SHORT_PARAGRAPH = 150;
/** Seconds of silence that may end a paragraph, and that always do. */
const PAUSE = 2;
const LONG_PAUSE = 15;

const widthOfAll = (sentences: readonly Sentence[]): number =>
  sentences.reduce((sum, { text }) => sum + widthOf(text), 0);

function endsBefore(paragraph: readonly Sentence[], rest: readonly Sentence[]): boolean {
  const last = paragraph.at(-1)!;
  const next = rest[0]!;
  const pause = next.start - last.end;
  if (next.turn !== last.turn || pause >= LONG_PAUSE) return true;
  const enough = pause >= PAUSE ? SHORT_PARAGRAPH : FULL_PARAGRAPH;
  return widthOfAll(paragraph) >= enough && widthOfAll(rest) >= SHORT_PARAGRAPH;
}

function inParagraphs(sentences: readonly Sentence[]): Sentence[][] {
  const paragraphs: Sentence[][] = [];
  for (const [index, sentence] of sentences.entries()) {
    const paragraph = paragraphs.at(-1);
    // No sentence is empty, so this many are enough to tell a short rest.
    const rest = sentences.slice(index, index + SHORT_PARAGRAPH);
    if (paragraph && !endsBefore(paragraph, rest)) paragraph.push(sentence);
    else paragraphs.push([sentence]);
  }
  return paragraphs;
}

/**
 * The speech of a WebVTT file as paragraphs, for each of the sections that begin at the rising times `starts`. A
 * sentence goes whole to the section in which most of it is spoken.
 */
export function paragraphsBySection(vtt: string, starts: readonly number[]): Paragraph[][] {
  const sections = starts.map((): Sentence[] => []);
  let section = 0;
  for (const sentence of turnsOf(vtt).flatMap(sentencesOf)) {
    const middle = (sentence.start + sentence.end) / 2;
    while (middle >= (starts[section + 1] ?? Infinity)) section++;
    // A paragraph's time must not be earlier than that of its heading.
    sections[section]!.push({ ...sentence, start: Math.max(sentence.start, starts[section]!) });
  }

  let lastSpeaker: string | undefined;
  const paragraphOf = (sentences: Sentence[]): Paragraph => {
    const { start, turn } = sentences[0]!;
    const speaker = turn.speaker === lastSpeaker ? undefined : turn.speaker;
    lastSpeaker = turn.speaker;
    return { start, speaker, text: runningText(sentences.map(({ text }) => text)) };
  };
  return sections.map((sentences) => inParagraphs(sentences).map(paragraphOf));
}
