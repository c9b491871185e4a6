import type { SourceTime, Timeline } from '../timeline/timeline.js';
import type { Cue } from './cue.js';

/** Seconds under which what a cut leaves of a cue could not be read, and would only give away what was cut. */
const MIN_REMAINDER = 0.25;

/** Moves cues from the source clock to the edited clock, without those that are cut. */
export function editCues(cues: readonly Cue[], timeline: Timeline): Cue[] {
  const kept: Cue[] = [];
  for (const cue of cues) {
    const start = timeline.toEdited(cue.start as SourceTime);
    const end = timeline.toEdited(cue.end as SourceTime);
    const enough = Math.min(MIN_REMAINDER, (cue.end - cue.start) / 2);
    if (end > start && end - start >= enough) kept.push({ ...cue, start, end });
  }
  return kept.sort((a, b) => a.start - b.start);
}
