import { rankVideos } from '../candidates.js';
import type { MetaCast, Video } from '../model.js';
import { areSameRanges, cutsOf, gapsBetween, withItems, type Range } from './edit-points.js';
import { EditError } from './error.js';
import { storedTime, toMilliseconds } from './values.js';

/** A range that reaches the recording's end goes on for ever, so that no start is written at the very end. */
function storedRange({ from, to }: Range, length: number): Range {
  const edge = (time: number): number => (time >= length || storedTime(time) >= length ? Infinity : storedTime(time));
  return { from: edge(Math.min(from, to)), to: edge(Math.max(from, to)) };
}

function union(ranges: readonly Range[]): Range[] {
  const joined: Range[] = [];
  for (const { from, to } of ranges.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else joined.push({ from, to });
  }
  return joined;
}

const without = (cuts: readonly Range[], range: Range): Range[] =>
  gapsBetween(union([...gapsBetween(cuts, Infinity), range]), Infinity);

/** A copy with the old cuts made in it would be played in place of the new edit, so it has to go. */
function videosToCut({ videos }: MetaCast): Video[] {
  if (!videos.some(({ edited }) => edited)) return videos;
  const uncut = videos.filter(({ edited }) => !edited);
  const cameras = uncut.filter(({ screenCapture }) => !screenCapture);
  const anywhere = { base: 'file:///', template: () => '{id}', canPlay: () => true };
  if (rankVideos({ videos: cameras }, anywhere).candidates.length) return uncut;
  throw new EditError(
    'The cuts are already made in this video, so they cannot be changed. Choose the whole recording as the video first.',
  );
}

function withCuts(cast: MetaCast, cuts: Range[], length: number): MetaCast {
  if (areSameRanges(cuts, cutsOf(cast))) return cast;
  if (cuts[0]?.from === 0 && cuts[0].to >= toMilliseconds(length)) {
    throw new EditError('That would cut the whole recording.');
  }
  // A plain video shows no chapters, and must not begin to because it now has a cut.
  const items = cast.type === 'video' ? cast.items.map((item) => ({ ...item, hidden: true })) : cast.items;
  return withItems({ ...cast, videos: videosToCut(cast) }, items, cuts);
}

/**
 * Cuts each of these ranges from a recording of this length.
 *
 * @throws {EditError} when nothing would be left, or the only video has its cuts made already.
 */
export const cutRanges = (cast: MetaCast, ranges: readonly Range[], length = Infinity): MetaCast =>
  withCuts(cast, union([...cutsOf(cast), ...ranges.map((range) => storedRange(range, length))]), length);

export const cutRange = (cast: MetaCast, range: Range, length = Infinity): MetaCast => cutRanges(cast, [range], length);

/** Brings back whatever is cut in this range: a cut, a part of one, or several. */
export const restoreRange = (cast: MetaCast, range: Range, length = Infinity): MetaCast =>
  withCuts(cast, without(cutsOf(cast), storedRange(range, length)), length);

/** Moves an edge of one of `cutsOf`. The cut joins those that it reaches, and is gone if the edges meet or cross. */
export function moveCutEdge(cast: MetaCast, cut: Range, edge: keyof Range, time: number, length = Infinity): MetaCast {
  const others = without(cutsOf(cast), storedRange(cut, length));
  const moved = { ...cut, [edge]: time };
  return withCuts(cast, moved.from < moved.to ? union([...others, storedRange(moved, length)]) : others, length);
}
