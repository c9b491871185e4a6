// The rules keep some things on purpose that may still tell of what was cut. A run ends with a list of them.
import { partlyCut, type Cue } from '../../../format/captions/index.js';
import type { Warning } from '../../../format/model.js';
import { formatTime, formatTimecode } from '../../../format/timecode.js';
import type { Entry, Programme } from '../../../format/timeline/programme.js';
import type { Timeline } from '../../../format/timeline/timeline.js';
import { mayHideACut, quote } from '../../../format/warnings.js';
import { problemLine } from '../../messages.js';

const REVIEWED = new Set([
  'chapter-in-cut',
  'slide-in-cut',
  'cue-partly-cut',
  'uncut-download',
  'ignored-edit',
  'edited-length',
  'newer-copy',
  'uncut-recording',
  'active-content',
]);

export const needsReview = (warning: Warning): boolean => REVIEWED.has(warning.code) || mayHideACut(warning);

export const reviewLines = (entries: (Warning & { document: string })[]): string[] =>
  entries.length
    ? ['', 'Look at these before you upload:', ...entries.map((entry) => problemLine(entry.document, 'warning', entry))]
    : [];

function chapterInCut({ item: { title, description, line }, start }: Entry): Warning[] {
  const words = title ?? description;
  if (!words) return [];
  const what = [title && 'title', description && 'description'].filter(Boolean).join(' and ');
  const message = `The chapter ${quote(words)} begins in a cut, and is published with its ${what} at ${formatTime(start)}.`;
  return [{ code: 'chapter-in-cut', message, line }];
}

function slideInCut({ item: { image, text, line }, start }: Entry): Warning {
  const message = `The slide ${quote(image!)} is first shown in a cut, and is published${text ? ' with its text' : ''} at ${formatTime(start)}.`;
  return { code: 'slide-in-cut', message, line };
}

/** Such an item is published because it goes on after the cut. A slide that also comes up in kept time is no secret. */
export function itemsBeginningInCuts({ chapters, slides }: Programme): Warning[] {
  const shownAnyway = new Set(slides.filter(({ cut }) => !cut).map(({ item }) => item.image));
  return [
    ...chapters.filter(({ cut }) => cut).flatMap(chapterInCut),
    ...slides.filter(({ item }) => !shownAnyway.has(item.image)).map(slideInCut),
  ];
}

/** Which words of a cue are cut is an estimate, so those that stay may tell of what was cut. All such cues are listed. */
export function partlyCutCues(cues: readonly Cue[], timeline: Timeline, file: string): Warning[] {
  return partlyCut(cues, timeline).map(({ cue, kept }) => {
    const when = `${formatTimecode(cue.start)} to ${formatTimecode(cue.end)}`;
    const message = `The cue from ${when} in "${file}" is partly cut. By an estimate, these words are kept: "${kept}"`;
    return { code: 'cue-partly-cut', message };
  });
}
