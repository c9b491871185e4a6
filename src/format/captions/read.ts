import type { Warning } from '../model.js';
import { quote, Warnings } from '../warnings.js';
import { ARROW_TIMES, type Block } from './blocks.js';
import type { Cue } from './cue.js';
import { decodeCaptions } from './encoding.js';
import { isWordByWord, joinWords, type WrittenCue } from './join-words.js';
import { cueFromSbv, SBV_TIMES, sbvBlocks } from './sbv.js';
import { cueFromSrt, srtBlocks } from './srt.js';
import { cueFromVtt, vttBlocks } from './vtt.js';
import { COLOUR_CODES, cueFromWhisper, WHISPER_MARKS, WHISPER_TIMES, whisperBlocks } from './whisper.js';

export const MAX_CAPTION_BYTES = 10 * 2 ** 20;

/** A file that was converted to Windows line ends twice has CR CR LF. */
const LINE_END = /\r{0,2}\n|\r/;

interface Syntax {
  blocks(lines: string[]): Block[];
  cue(start: number, end: number, markup: string): Cue;
}

/** The content decides, since files are often renamed. A voice gives away WebVTT that has lost its header. */
function syntaxOf(text: string, lines: string[]): Syntax {
  if (text.trimStart().startsWith('WEBVTT') || /^<v \p{Lu}/mu.test(text)) return { blocks: vttBlocks, cue: cueFromVtt };
  if (lines.some((line) => SBV_TIMES.test(line))) return { blocks: sbvBlocks, cue: cueFromSbv };
  if (lines.some((line) => WHISPER_TIMES.test(line)) && !lines.some((line) => ARROW_TIMES.test(line))) {
    return { blocks: whisperBlocks, cue: cueFromWhisper };
  }
  return { blocks: srtBlocks, cue: cueFromSrt };
}

const noCues = (message: string): { cues: Cue[]; warnings: Warning[] } => ({
  cues: [],
  warnings: [{ code: 'captions-failed', message }],
});

/**
 * Reads WebVTT, SRT, SBV or Whisper's timed lines, and never throws. The cues are in order of their start. A file that
 * gives none has one warning, `captions-failed`. The track's `language` tells the code page of a file that is not Unicode.
 */
export function readCaptions(bytes: Uint8Array, language?: string): { cues: Cue[]; warnings: Warning[] } {
  if (bytes.length > MAX_CAPTION_BYTES) return noCues('The caption file is over the limit of 10 MB.');
  const warnings = new Warnings();
  const { text, guess } = decodeCaptions(bytes, language);
  if (guess) warnings.add('encoding', `The caption file is not valid UTF-8, and is read as ${guess}.`);
  if (/^\s*<(!doctype html|html|head|body)/i.test(text)) {
    return noCues('The caption file has no cues: it looks like a web page, such as a login page.');
  }

  const lines = text.replaceAll('\0', '').replace(COLOUR_CODES, '').split(LINE_END);
  const syntax = syntaxOf(text, lines);
  const written: WrittenCue[] = [];
  for (const { times, line, body } of syntax.blocks(lines)) {
    if (!times) {
      // The line is a caption file's, so it goes in the message: a warning's `line` is the document's.
      warnings.add('bad-cue', `The cue at line ${line} is left out: ${quote(lines[line - 1]!)} is no span of time.`);
      continue;
    }
    const markup = body.join('\n').replace(WHISPER_MARKS, '');
    const cue = syntax.cue(times.start, times.end, markup);
    if (cue.text) written.push({ cue, indent: markup.search(/\S/) });
  }
  const read = written.sort((a, b) => a.cue.start - b.cue.start).map(({ cue }) => cue);
  const cues = isWordByWord(read) ? joinWords(written) : read.filter(({ start, end }) => end > start);
  if (!cues.length) return noCues('The caption file has no cues in WebVTT, SRT or SBV.');
  return { cues, warnings: warnings.list() };
}
