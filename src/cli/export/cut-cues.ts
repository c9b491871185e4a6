import { partlyCut, type Cue } from '../../format/captions/index.js';
import type { Warning } from '../../format/model.js';
import { formatTimecode } from '../../format/timecode.js';
import type { Timeline } from '../../format/timeline/timeline.js';

/** Which words of a cue are cut is an estimate, so those that stay may tell of what was cut. All such cues are listed. */
export function partlyCutCues(cues: readonly Cue[], timeline: Timeline, file: string): Warning[] {
  return partlyCut(cues, timeline).map(({ cue, kept }) => {
    const when = `${formatTimecode(cue.start)} to ${formatTimecode(cue.end)}`;
    const message = `The cue from ${when} in "${file}" is partly cut. By an estimate, these words are kept: "${kept}"`;
    return { code: 'cue-partly-cut', message };
  });
}
