import { editCues, type Cue } from '../../format/captions/index.js';
import type { Warning } from '../../format/model.js';
import { formatTimecode } from '../../format/timecode.js';
import type { Timeline } from '../../format/timeline/timeline.js';

/** Seconds of a cue that may be cut without a word being lost. */
const MAX_UNSPOKEN = 0.25;

/** A cue keeps its whole text however little of it is kept, so its words may tell of what was cut. All are listed. */
export function partlyCutCues(cues: readonly Cue[], timeline: Timeline, file: string): Warning[] {
  return cues.flatMap((cue) => {
    const [kept] = editCues([cue], timeline);
    if (!kept || cue.end - cue.start - (kept.end - kept.start) <= MAX_UNSPOKEN) return [];
    const when = `${formatTimecode(cue.start)} to ${formatTimecode(cue.end)}`;
    const words = cue.text.replaceAll('\n', ' ');
    const message = `The cue from ${when} in "${file}" is partly cut, but all its words are published: "${words}"`;
    return { code: 'cue-partly-cut', message };
  });
}
