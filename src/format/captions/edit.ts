import type { SourceTime, Timeline } from '../timeline/timeline.js';
import type { Cue } from './cue.js';
import { carriedLines } from './transcript.js';

/** Seconds under which what a cut leaves of a cue could not be read, and would only give away what was cut. */
const MIN_REMAINDER = 0.25;

/** Moves cues from the source clock to the edited clock, without those that are cut. */
export function editCues(cues: readonly Cue[], timeline: Timeline): Cue[] {
  const kept: Cue[] = [];
  // Rolling captions carry a line into later cues, so one that was spoken in a cut would still show after it.
  let cutLines = new Set<string>();
  for (const [index, cue] of cues.entries()) {
    const start = timeline.toEdited(cue.start as SourceTime);
    const end = timeline.toEdited(cue.end as SourceTime);
    const isKept = end > start && end - start >= Math.min(MIN_REMAINDER, (cue.end - cue.start) / 2);
    const lines = cue.text.split('\n');
    const carried = carriedLines(cue, cues[index - 1]);
    const isCut = lines.map((line, at) => (at < carried ? cutLines.has(line) : !isKept));
    cutLines = new Set(lines.filter((_, at) => isCut[at]));
    const text = lines.filter((_, at) => !isCut[at]).join('\n');
    if (isKept && text) kept.push({ ...cue, start, end, text });
  }
  return kept.sort((a, b) => a.start - b.start);
}
