import { keptStretches } from './cuts.js';
import { MetaCastError } from '../error.js';
import type { Item, MetaCast, MetaCastType, Warning } from '../model.js';
import { Timeline, type EditedTime, type SourceTime } from './timeline.js';
import { formatTime } from '../timecode.js';
import { Warnings } from '../warnings.js';

/** An item with the stretch of the edited clock over which it is the chapter, or the slide. */
export interface Entry {
  item: Item;
  /** Whether the item itself lies in a cut. Its words are then cut material, but for those of the chapter or slide that outlives it. */
  cut: boolean;
  start: EditedTime;
  end: EditedTime;
}

/** What a viewer gets from a document and one of its videos. */
export interface Programme {
  type: MetaCastType;
  duration: EditedTime;
  /** Between the document's timecodes and the edited clock. */
  timeline: Timeline;
  /** Between the video's own clock and the edited clock: the same, unless the video is already edited. */
  videoTimeline: Timeline;
  chapters: Entry[];
  slides: Entry[];
  warnings: Warning[];
}

export interface Showing {
  /** The video's length in seconds, once it is known. */
  length?: number;
  /** Whether the video has had the cuts made. */
  edited?: boolean;
  /** How to present the document. It never changes what is cut. */
  type?: MetaCastType;
}

/** Seconds by which an already edited video may differ from the edit before that is worth a warning. */
const LENGTH_TOLERANCE = 2;

/** @throws {MetaCastError} `empty-edit` when nothing is kept. */
export function planProgramme(
  cast: MetaCast,
  { length = Infinity, edited, type = cast.type }: Showing = {},
): Programme {
  const warnings = new Warnings();
  const kept = keptStretches(cast.type === 'video' ? [] : cast.items, edited ? Infinity : length, (item) =>
    warnings.add('idle-edit-point', `The ${item.editPoint} at ${formatTime(item.time)} has no effect.`, item.line),
  );
  if (!kept.length) {
    const within = length < Infinity ? ` (${formatTime(length)} long)` : '';
    throw new MetaCastError('empty-edit', `The edit points keep nothing of the video${within}.`);
  }

  const timeline = new Timeline(kept);
  const videoTimeline = edited ? new Timeline([{ from: 0 as SourceTime, to: length as SourceTime }]) : timeline;
  const { duration } = length < Infinity ? videoTimeline : timeline;
  const mismatch = Math.abs(timeline.duration - duration);
  if (mismatch > LENGTH_TOLERANCE && mismatch < Infinity) {
    warnings.add(
      'edited-length',
      `The edited video lasts ${formatTime(duration)}, but the edit keeps ${formatTime(timeline.duration)}.`,
    );
  }

  const place = (item: Item): EditedTime =>
    Math.min(timeline.toEdited(item.time as SourceTime), duration) as EditedTime;
  const shown = (type === 'video' ? [] : cast.items).filter((item) => {
    const past = (edited ? timeline.toEdited(item.time as SourceTime) : item.time) > length;
    // An encoder may well make an edited video a hair shorter than its edit, which leaves the final stop past the end.
    if (past && !(edited && place(item) > timeline.duration - LENGTH_TOLERANCE)) {
      warnings.add('past-the-end', `The item at ${formatTime(item.time)} is past the end of the video.`, item.line);
    }
    return item.editPoint !== 'stop' && item.editPoint !== 'break';
  });

  /** Lists the items of whose span anything is kept. With `ties`, items at one time share the last one's span. */
  const list = (items: Item[], ties: boolean): Entry[] => {
    const entries: Entry[] = [];
    let later: Item | undefined;
    let spanEnd = 0;
    for (const item of items.reverse()) {
      if (!ties || item.time !== later?.time) spanEnd = later ? place(later) : Math.min(duration, timeline.duration);
      const start = place(item);
      const cut = !timeline.keeps(item.time as SourceTime);
      if (start < spanEnd) entries.push({ item, cut, start, end: entries.at(-1)?.start ?? duration });
      later = item;
    }
    return entries.reverse();
  };

  return {
    type,
    duration,
    timeline,
    videoTimeline,
    chapters: list(
      shown.filter((item) => !item.hidden),
      true,
    ),
    slides: list(
      shown.filter((item) => type === 'webinar' && item.image),
      false,
    ),
    warnings: warnings.list(),
  };
}
