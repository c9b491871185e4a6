import { withText, type Cue } from './cue.js';

/** Seconds under which a cue is not there to be read. YouTube scrolls its lines with cues of 10 ms. */
const SCROLL_STEP = 0.1;
/** Seconds without a caption after which the same words have been said again. */
const MAX_GAP = 1;
/** Rolling captions have up to four rows. */
const MAX_CARRIED_LINES = 4;

/** How many of a cue's first lines are only still on screen from the cue before, as in rolling captions. */
export function carriedLines(cue: Cue, previous?: Cue): number {
  if (!previous || previous.speaker !== cue.speaker) return 0;
  const isScrollStep = cue.end - cue.start < SCROLL_STEP;
  // The same cue twice is someone who says the same thing twice.
  if (!isScrollStep && (cue.text === previous.text || cue.start - previous.end > MAX_GAP)) return 0;

  const before = previous.text.split('\n');
  const lines = cue.text.split('\n');
  for (let count = Math.min(before.length, lines.length, MAX_CARRIED_LINES); count > 0; count--) {
    if (before.slice(-count).every((line, index) => line === lines[index])) return count;
  }
  return 0;
}

/** The cues with each line of rolling captions once, at the time that it first shows. */
export function transcriptOf(cues: readonly Cue[]): Cue[] {
  const transcript: Cue[] = [];
  for (const [index, cue] of cues.entries()) {
    const newLines = cue.text.split('\n').slice(carriedLines(cue, cues[index - 1]));
    const last = transcript.at(-1);
    if (newLines.length) transcript.push(withText(cue, newLines.join('\n')));
    else if (last) last.end = Math.max(last.end, cue.end);
  }
  return transcript;
}
