// The rules keep some things on purpose that may still tell of what was cut. A run ends with a list of them.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { partlyCut, type Cue } from '../../../format/captions/index.js';
import type { Warning } from '../../../format/model.js';
import { formatTime, formatTimecode } from '../../../format/timecode.js';
import type { Entry, Programme } from '../../../format/timeline/programme.js';
import type { Timeline } from '../../../format/timeline/timeline.js';
import { mayHideACut, quote } from '../../../format/warnings.js';
import { problemLine } from '../../messages.js';
import { EMBED_PAGE } from '../../site/embed-code.js';
import { PLAYER } from '../player-files.js';

const REVIEWED = new Set([
  'chapter-in-cut',
  'slide-in-cut',
  'cue-partly-cut',
  'uncut-download',
  'ignored-edit',
  'edited-length',
  'newer-copy',
  'earlier-export',
  'uncut-recording',
  'active-content',
]);

/** Seconds by which an encoder may make a video longer than its edit. */
const PADDING = 0.2;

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
  const contentOf = ({ item }: Entry): string => JSON.stringify([item.image, item.text]);
  const shownAnyway = new Set(slides.filter(({ cut }) => !cut).map(contentOf));
  return [
    ...chapters.filter(({ cut }) => cut).flatMap(chapterInCut),
    ...slides.filter((slide) => !shownAnyway.has(contentOf(slide))).map(slideInCut),
  ];
}

/** A video that is marked `edited` is not cut again, so only its length can show that it has all of today's cuts. */
export function editedVideoDoubts(what: string, length: number, editLength: number): Warning[] {
  if (length <= editLength + PADDING && editLength < Infinity) return [];
  const doubt =
    editLength < Infinity
      ? `It is ${(length - editLength).toFixed(1)} s longer than the edit, so it may lack a newer cut.`
      : 'The edit has no last stop, so its length cannot show that it has every cut.';
  return [{ code: 'edited-length', message: `${what} is marked "edited", and is not cut again. ${doubt}` }];
}

/** An export that was made into the archive, to look at, is found there as a lecture of its own. */
export function doubtsAboutFolder(folder: string): Warning[] {
  const message = 'This is an earlier export, so it lacks any cut that has been made since.';
  return [PLAYER, EMBED_PAGE].every((name) => existsSync(join(folder, name)))
    ? [{ code: 'earlier-export', message }]
    : [];
}

/** Which words of a cue are cut is an estimate, so those that stay may tell of what was cut. All such cues are listed. */
export function partlyCutCues(cues: readonly Cue[], timeline: Timeline, file: string): Warning[] {
  return partlyCut(cues, timeline).map(({ cue, kept }) => {
    const when = `${formatTimecode(cue.start)} to ${formatTimecode(cue.end)}`;
    const message = `The cue from ${when} in "${file}" is partly cut. By an estimate, these words are kept: "${kept}"`;
    return { code: 'cue-partly-cut', message };
  });
}
