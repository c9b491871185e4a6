import { listRanges, type Range } from '../common/ranges.js';
import type { SourceTime, Timeline } from '../format/timeline/timeline.js';

/** Seconds by which a range may begin after a time and still count: streams often begin a few frames late. */
const LATE_START = 0.1;

/** How far the range that holds `time` reaches, or `time` itself. */
export const reach = (ranges: TimeRanges, time: number): number =>
  listRanges(ranges).find(([start, end]) => start <= time + LATE_START && time <= end)?.[1] ?? time;

/** A video's ranges on the edited clock, where those on either side of a cut are one. */
export function editedRanges(ranges: TimeRanges, timeline: Timeline): Range[] {
  const edited: Range[] = [];
  for (const [from, to] of listRanges(ranges)) {
    const start = timeline.toEdited(from as SourceTime);
    const end = timeline.toEdited(to as SourceTime);
    const last = edited.at(-1);
    if (last && start <= last[1]) last[1] = end;
    else if (start < end) edited.push([start, end]);
  }
  return edited;
}
