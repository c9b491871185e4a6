import { decodeEntities } from '../read/entities.js';
import { ARROW_TIMES, splitAtTimings, type Block } from './blocks.js';
import { withoutBlankLines, type Cue } from './cue.js';

/** `<v Ann>` or `<v.loud Ann>`, with the name as its group. */
const VOICE = /<v(?:\.[^\s<>]*)?\s([^<>]*)>/;
/** A tag or a timestamp. Any other `<` is text: speech recognisers write `x < 2` without escaping it. */
const TAG = /<\/?[a-z][^<>]*>|<\d[\d:.]*>/gi;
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
  const withoutTags = markup.replace(LINE_BREAK, '\n').replace(RUBY_TEXT, '($1)').replace(TAG, '');
  return withoutBlankLines(decodeEntities(withoutTags));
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
  if (spoken.length === 1 && spoken[0]!.speaker) return { start, end, ...spoken[0]! };
  return { start, end, text: spoken.map(({ speaker, text }) => (speaker ? `${speaker}: ${text}` : text)).join('\n') };
}
