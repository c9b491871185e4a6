import { formatTimecode } from '../timecode.js';
import { lengthWithoutSpaces, withoutBlankLines, type Cue } from './cue.js';

const escapeVtt = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function markupOf({ text, wordTimes = [] }: Cue): string {
  let markup = '';
  let at = 0;
  let next = 0;
  const addTimestamps = (): void => {
    while (next < wordTimes.length && wordTimes[next]!.at <= at)
      markup += `<${formatTimecode(wordTimes[next++]!.time)}>`;
  };
  // A blank line would end the cue.
  for (const character of withoutBlankLines(text)) {
    addTimestamps();
    markup += escapeVtt(character);
    at += lengthWithoutSpaces(character);
  }
  addTimestamps();
  return markup;
}

function cueBlock(cue: Cue): string {
  const { start, end, speaker } = cue;
  const voice = speaker ? `<v ${escapeVtt(speaker.replace(/\s+/g, ' '))}>` : '';
  return `${formatTimecode(start)} --> ${formatTimecode(end)}\n${voice}${markupOf(cue)}\n`;
}

/** WebVTT, to be saved as UTF-8. */
export const writeVtt = (cues: readonly Cue[]): string => ['WEBVTT\n', ...cues.map(cueBlock)].join('\n');

/** For a page from disk, which may fetch nothing. */
export function vttDataUrl(vtt: string): string {
  // Half a surrogate pair would make the encoder throw.
  return `data:text/vtt;charset=utf-8,${encodeURIComponent(vtt.replace(/\p{Surrogate}/gu, '\ufffd'))}`;
}
