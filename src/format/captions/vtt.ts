import { decodeEntities } from '../read/entities.js';
import { compact } from '../read/fields.js';
import { parseTime } from '../timecode.js';
import { ARROW_TIMES, splitAtTimings, type Block } from './blocks.js';
import { lengthWithoutSpaces, withoutBlankLines, type Cue, type WordTime } from './cue.js';
import { TIMESTAMP, withoutCommonTags } from './tags.js';

/** `<v Ann>` or `<v.loud Ann>`, with the name as its group. */
const VOICE = /<v(?:\.[^\s<>]*)?\s([^<>]*)>/;
/** WebVTT's own tags, and those of HTML that some tools write. */
const TAG = /<\/?(v|lang|ruby|rt|em|strong|span)([.\s][^<>]*)?>/g;
const RUBY_TEXT = /<rt>([^<]*)/g;
const LINE_BREAK = /<br ?\/?>/gi;

/** As the standard says, any line with an arrow begins a cue, and only a line with nothing at all on it ends one. */
export function vttBlocks(lines: string[]): Block[] {
  const blocks = splitAtTimings(lines, /-->/, ARROW_TIMES);
  for (const { body } of blocks) {
    if (body.includes('')) body.length = body.indexOf('');
  }
  return blocks;
}

function plainText(markup: string): string {
  const withoutTags = withoutCommonTags(markup).replace(LINE_BREAK, '\n').replace(RUBY_TEXT, '($1)').replace(TAG, '');
  return withoutBlankLines(decodeEntities(withoutTags));
}

/** As the standard says, a timestamp counts only if it lies within the cue and after the one before it. */
function wordTimesOf(start: number, end: number, markup: string): WordTime[] | undefined {
  const parts = markup.split(TIMESTAMP);
  const times: WordTime[] = [];
  let at = 0;
  for (let index = 1; index < parts.length; index += 2) {
    at += lengthWithoutSpaces(plainText(parts[index - 1]!));
    const time = parseTime(parts[index]!);
    if (time > (times.at(-1)?.time ?? start) && time < end) times.push({ at, time });
  }
  return times.length ? times : undefined;
}

/** A cue in which several people speak has no `speaker`: their names are in its text. */
export function cueFromVtt(start: number, end: number, markup: string): Cue {
  // Splitting at a pattern with a group gives text, name, text, name and so on.
  const parts = markup.split(VOICE);
  const turns: { speaker: string; markup: string }[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    const speaker = decodeEntities(parts[index - 1] ?? '')
      .replace(/\s+/g, ' ')
      .trim();
    const last = turns.at(-1);
    if (last?.speaker === speaker) last.markup += parts[index]!;
    else turns.push({ speaker, markup: parts[index]! });
  }

  const spoken = turns.map(({ speaker, markup }) => ({ speaker, text: plainText(markup) })).filter(({ text }) => text);
  if (spoken.length !== 1) {
    const named = spoken.map(({ speaker, text }) => (speaker ? `${speaker}: ${text}` : text));
    return { start, end, text: named.join('\n') };
  }
  const { speaker, text } = spoken[0]!;
  return compact({ start, end, text, speaker: speaker || undefined, wordTimes: wordTimesOf(start, end, markup) });
}
