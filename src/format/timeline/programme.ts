import { keptStretches } from './cuts.js';
import { MetaCastError } from '../error.js';
import type { Item, MetaCast, MetaCastType, Warning } from '../model.js';
import { Timeline, type EditedTime, type SourceTime } from './timeline.js';
import { formatTime } from '../timecode.js';
import { Warnings } from '../warnings.js';

/** An item with the stretch of the edited clock over which it is the chapter, or the slide. */
export interface Entry {
  item: Item;
  /**
   * Whether the item's own time is cut, and it is listed only because its chapter or slide goes on after the cut.
   * A slide must then not show the item's title, nor a chapter the text of the item's slide.
   */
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
  const sourceLength = edited ? Infinity : length;
  const kept = keptStretches(cast.type === 'video' ? [] : cast.items, sourceLength, (item) =>
    warnings.add('idle-edit-point', `The ${item.editPoint} at ${formatTime(item.time)} has no effect.`, item.line),
  );
  if (!kept.length) {
    const within = length < Infinity ? ` (${formatTime(length)} long)` : '';
    throw new MetaCastError('empty-edit', `The edit points keep nothing of the video${within}.`);
  }

  const timeline = new Timeline(kept, sourceLength);
  const videoTimeline = edited ? new Timeline([{ from: 0 as SourceTime, to: length as SourceTime }], length) : timeline;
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
  const items = type === 'video' ? [] : cast.items;
  for (const item of items) {
    const timeInVideo = edited ? timeline.toEdited(item.time as SourceTime) : item.time;
    // An encoder may make an edited video slightly shorter than its edit, which leaves the final stop past the end.
    const isAtFinalStop = edited && place(item) > timeline.duration - LENGTH_TOLERANCE;
    if (timeInVideo > length && !isAtFinalStop) {
      warnings.add('past-the-end', `The item at ${formatTime(item.time)} is past the end of the video.`, item.line);
    }
  }

  /** Lists the items of whose span anything is kept. It goes backwards, since a span ends where the next begins. */
  const list = (candidates: Item[], atOneTime: 'all' | 'last'): Entry[] => {
    const entries: Entry[] = [];
    let next: Item | undefined;
    let spanEnd = Math.min(duration, timeline.duration);
    for (const item of [...candidates].reverse()) {
      const sharesSpan = atOneTime === 'all' && item.time === next?.time;
      if (next && !sharesSpan) spanEnd = place(next);
      const start = place(item);
      const cut = !timeline.keeps(item.time as SourceTime);
      if (start < spanEnd) entries.push({ item, cut, start, end: entries.at(-1)?.start ?? duration });
      next = item;
    }
    return entries.reverse();
  };

  const shown = items.filter(({ editPoint }) => editPoint !== 'stop' && editPoint !== 'break');
  const chapters = shown.filter(({ hidden }) => !hidden);
  const slides = type === 'webinar' ? shown.filter(({ image }) => image) : [];
  return {
    type,
    duration,
    timeline,
    videoTimeline,
    chapters: list(chapters, 'all'),
    slides: list(slides, 'last'),
    warnings: warnings.list(),
  };
}
