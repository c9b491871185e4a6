import { formatTimecode } from '../timecode.js';
import { withoutBlankLines, type Cue } from './cue.js';

const escapeVtt = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function cueBlock({ start, end, text, speaker }: Cue): string {
  const voice = speaker ? `<v ${escapeVtt(speaker.replace(/\s+/g, ' '))}>` : '';
  // A blank line would end the cue.
  return `${formatTimecode(start)} --> ${formatTimecode(end)}\n${voice}${escapeVtt(withoutBlankLines(text))}\n`;
}

/** WebVTT, to be saved as UTF-8. */
export const writeVtt = (cues: readonly Cue[]): string => ['WEBVTT\n', ...cues.map(cueBlock)].join('\n');

/** For a page from disk, which may fetch nothing. */
export function vttDataUrl(vtt: string): string {
  // Half a surrogate pair would make the encoder throw.
  return `data:text/vtt;charset=utf-8,${encodeURIComponent(vtt.replace(/\p{Surrogate}/gu, '\ufffd'))}`;
}
