import { decodeEntities } from '../read/entities.js';
import { parseTime } from '../timecode.js';
import type { SourceTime, Timeline } from '../timeline/timeline.js';

export interface Cue {
  start: number;
  end: number;
  text: string;
}

/** Seconds under which what a cut leaves of a cue could not be read, and would only give away what was cut. */
const SLIVER = 0.25;

/** Plain text from the markup of WebVTT or SRT, which may hold the `{\an8}` of other formats. */
export const cueText = (markup: string): string =>
  decodeEntities(markup.replace(/<br ?\/?>/gi, '\n').replace(/<\/?\w[^<>]*>|{\\[^{}]*}/g, '')).trim();

/** Reads WebVTT or SRT. Whatever is not a cue is skipped. */
export function parseCues(text: string): Cue[] {
  const cues: Cue[] = [];
  let cue: Cue | undefined;
  for (const line of text.split(/\r\n?|\n/).map((line) => line.trim())) {
    const timing = /^([\d:.,]+)\s*-->\s*([\d:.,]+)/.exec(line);
    if (timing) cues.push((cue = { start: parseTime(timing[1]!), end: parseTime(timing[2]!), text: '' }));
    else if (!line) cue = undefined;
    else if (cue) cue.text += line + '\n';
  }
  return cues.map((cue) => ({ ...cue, text: cueText(cue.text) })).filter(({ start, end, text }) => end > start && text);
}

/** Moves cues from the source clock to the edited clock, without those that are cut. */
export const editCues = (cues: readonly Cue[], timeline: Timeline): Cue[] =>
  cues
    .flatMap((cue) => {
      const start = timeline.toEdited(cue.start as SourceTime);
      const end = timeline.toEdited(cue.end as SourceTime);
      return end > start && end - start >= Math.min(SLIVER, (cue.end - cue.start) / 2) ? { ...cue, start, end } : [];
    })
    .sort((a, b) => a.start - b.start);
