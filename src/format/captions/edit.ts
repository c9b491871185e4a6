import type { SourceTime, Timeline } from '../timeline/timeline.js';
import { withText, type Cue } from './cue.js';
import { ELLIPSIS, keptSeconds, withoutCutWords } from './cut-words.js';
import { carriedLines } from './transcript.js';

/** Seconds under which what a cut leaves of a cue could not be read, and would only give away what was cut. */
const MIN_REMAINDER = 0.25;
/** Seconds of a cue that may be cut without a word being taken out, unless the cue says when its words are spoken. */
const MAX_UNSPOKEN = 0.5;

/** A cue may stay on screen past the recording's end, and no words are cut there. */
const endOf = (cue: Cue, timeline: Timeline): number => Math.min(cue.end, timeline.sourceLength);

function isShown({ start, end }: Cue, timeline: Timeline): boolean {
  const kept = keptSeconds(timeline, start, end);
  return kept > 0 && kept >= Math.min(MIN_REMAINDER, (end - start) / 2);
}

const cutMilliseconds = (cue: Cue, timeline: Timeline): number =>
  Math.round((endOf(cue, timeline) - Math.max(cue.start, 0) - keptSeconds(timeline, cue.start, cue.end)) * 1000);

const isPartlyCut = (cue: Cue, timeline: Timeline): boolean =>
  isShown(cue, timeline) && cutMilliseconds(cue, timeline) > (cue.wordTimes ? 0 : MAX_UNSPOKEN * 1000);

/** The lines that are spoken during a cue, as the edit leaves them. One that is cut is empty. */
function spokenLines(cue: Cue, next: Cue | undefined, carried: number, timeline: Timeline): string[] {
  if (!isPartlyCut(cue, timeline)) {
    const lines = cue.text.split('\n').slice(carried);
    return isShown(cue, timeline) ? lines : lines.map(() => '');
  }
  const ends = [endOf(cue, timeline)];
  // Automatic captions leave a cue on screen while the next is spoken, so its words may be over when that begins.
  const mayEndEarly = next && next.speaker === cue.speaker && next.start > cue.start && next.end >= cue.end;
  if (mayEndEarly && !cue.wordTimes && next.start < ends[0]!) ends.push(next.start);
  return withoutCutWords(cue, carried, ends, timeline);
}

/** Moves cues from the source clock to the edited clock, without the cues and the words that are cut. */
export function editCues(cues: readonly Cue[], timeline: Timeline): Cue[] {
  const edited: Cue[] = [];
  let lines: string[] = [];
  for (const [index, cue] of cues.entries()) {
    // Rolling captions carry a line into later cues, where it must stay as the edit left it.
    const carried = carriedLines(cue, cues[index - 1]);
    lines = [...lines.slice(lines.length - carried), ...spokenLines(cue, cues[index + 1], carried, timeline)];
    const text = lines.filter(Boolean).join('\n');
    const hasWords = text && (text !== ELLIPSIS || text === cue.text);
    if (!hasWords || !isShown(cue, timeline)) continue;
    const start = timeline.toEdited(cue.start as SourceTime);
    const end = timeline.toEdited(cue.end as SourceTime);
    edited.push({ ...withText(cue, text), start, end });
  }
  return edited.sort((a, b) => a.start - b.start);
}

/** The cues that a cut touches, however briefly, each with the words that `editCues` keeps, if it keeps any. */
export function partlyCut(cues: readonly Cue[], timeline: Timeline): { cue: Cue; kept: string }[] {
  return cues.flatMap((cue, index) => {
    if (cutMilliseconds(cue, timeline) <= 0) return [];
    const lines = spokenLines(cue, cues[index + 1], carriedLines(cue, cues[index - 1]), timeline);
    const kept = lines.filter(Boolean).join(' ');
    return kept && kept !== ELLIPSIS ? { cue, kept } : [];
  });
}
