import { splitAtTimings, type Block } from './blocks.js';
import { withoutBlankLines, type Cue } from './cue.js';

/** `[00:01.180 --> 00:01.520] text`, as Whisper's programs print it; faster-whisper has `[1.18s -> 1.52s]`. */
export const WHISPER_TIMES = /^\s*\[([\d:.,]+)s? --?> ([\d:.,]+)s?]/;
/** What whisper.cpp writes for a silence and for a change of speaker, in any of its formats. */
export const WHISPER_MARKS = /\[(BLANK_AUDIO|SPEAKER_TURN)]/g;
/** A terminal's colour codes, which whisper.cpp puts around each word with `--print-colors`. */
// eslint-disable-next-line no-control-regex -- each begins with the escape character
export const COLOUR_CODES = /\x1b\[[\d;]*m/g;

/** The text follows the times on their line. All other lines are the program's log. */
export const whisperBlocks = (lines: string[]): Block[] =>
  splitAtTimings(lines, WHISPER_TIMES, WHISPER_TIMES).map((block) => ({
    ...block,
    body: [lines[block.line - 1]!.replace(WHISPER_TIMES, '')],
  }));

export const cueFromWhisper = (start: number, end: number, text: string): Cue => ({
  start,
  end,
  text: withoutBlankLines(text),
});
