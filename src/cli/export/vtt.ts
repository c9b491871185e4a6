import type { Cue } from '../../format/captions/index.js';
import { formatTimecode } from '../../format/timecode.js';

/** A blank line would end the cue. */
const cueMarkup = (text: string): string =>
  text
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/[\r\n]\s*/g, '\n');

export const toVtt = (cues: Cue[]): string =>
  [
    'WEBVTT\n',
    ...cues.map(({ start, end, text }) => `${formatTimecode(start)} --> ${formatTimecode(end)}\n${cueMarkup(text)}\n`),
  ].join('\n');
