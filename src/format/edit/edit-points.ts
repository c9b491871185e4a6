// Between cuts, which people think in, and the edit points that a document has for them.
import type { Item, MetaCast } from '../model.js';
import { compact } from '../read/fields.js';
import { keptStretches } from '../timeline/cuts.js';

/** `[from, to)`, in seconds on the source clock. */
export interface Range {
  from: number;
  to: number;
}

/** What lies between ranges that are in order and apart, from 0 to `length`. */
export function gapsBetween(ranges: readonly Range[], length: number): Range[] {
  const gaps = [...ranges, { from: length }].map(({ from }, index) => ({ from: ranges[index - 1]?.to ?? 0, to: from }));
  return gaps.filter(({ from, to }) => from < to);
}

function cutsMadeBy(items: readonly Item[], length = Infinity): Range[] {
  const kept = keptStretches(items, length, () => {});
  return gapsBetween(kept, length);
}

/** What the document cuts from a recording of this length, in order. No two cuts touch. */
export const cutsOf = (cast: MetaCast, length = Infinity): Range[] =>
  cutsMadeBy(cast.type === 'video' ? [] : cast.items, length);

export const areSameRanges = (a: readonly Range[], b: readonly Range[]): boolean =>
  a.length === b.length && a.every(({ from, to }, index) => from === b[index]!.from && to === b[index]!.to);

/** The title and the image of a stop or a break count for nothing. */
export const beginsCut = ({ editPoint }: Item): boolean => editPoint === 'stop' || editPoint === 'break';

const hasContent = ({ title, description, image, text }: Item): boolean => !!(title ?? description ?? image ?? text);

/** The item with these changes, or none if it would then do nothing and say nothing. */
export function withChanges(item: Item, changes: Partial<Item>): Item[] {
  const changed = compact({ ...item, ...changes });
  // One that is not hidden is a chapter, even without a title.
  return changed.hidden && !changed.editPoint && !hasContent(changed) ? [] : [changed];
}

const inOrder = (items: readonly Item[]): Item[] => [...items].sort((a, b) => a.time - b.time);

const cutAt = (cuts: readonly Range[], time: number): Range | undefined =>
  cuts.find(({ from, to }) => from <= time && time < to);

/**
 * A stop or a break may have a title or an image, which must not turn up as a chapter or a slide because an edge has
 * moved. So it stays within what is left of its cut, and comes into play only once all of that is restored.
 */
function followCut(item: Item, before: readonly Range[], after: readonly Range[]): Item[] {
  if (!beginsCut(item)) return [item];
  const oldCut = cutAt(before, item.time);
  if (!oldCut) return withChanges(item, { editPoint: undefined, hidden: true, image: undefined });
  const rest = after.find(({ from, to }) => to > item.time && from < oldCut.to);
  if (rest) return [{ ...item, time: Math.max(item.time, rest.from) }];
  return withChanges(item, { editPoint: undefined, hidden: item.hidden || !item.title });
}

const withoutEditPoint = (item: Item): Item[] =>
  item.editPoint ? withChanges(item, { editPoint: undefined }) : [item];

/** Gives the items of one cut, with those at its two edges, a stop and a start and no edit point without effect. */
function markCut(items: readonly Item[], { from, to }: Range): Item[] {
  const needsStop = from > 0;
  const stop = items.find((item) => needsStop && item.time === from && beginsCut(item));
  const start = items.find(({ time, editPoint }) => time === to && editPoint === 'start');
  const marked = items.flatMap((item): Item[] => {
    if (item === start) return [item];
    if (item === stop) return [{ ...item, editPoint: 'stop' }];
    if (!beginsCut(item)) return withoutEditPoint(item);
    // Within a cut, a break changes nothing and draws no warning, and it keeps its title and image out of play.
    return hasContent(item) ? [{ ...item, editPoint: 'break' }] : [];
  });
  if (needsStop && !stop) marked.push({ time: from, hidden: true, editPoint: 'stop' });
  if (to < Infinity && !start) marked.push({ time: to, hidden: true, editPoint: 'start' });
  return inOrder(marked);
}

const START_AT_ZERO: Item = { time: 0, hidden: true, editPoint: 'start' };

/** Whether these items make this cut as they are. A start means something else when it is the document's first. */
function alreadyMake(items: Item[], cut: Range, followsStart: boolean): boolean {
  let hasIdlePoint = false;
  const kept = keptStretches(followsStart ? [START_AT_ZERO, ...items] : items, Infinity, () => (hasIdlePoint = true));
  return !hasIdlePoint && areSameRanges(gapsBetween(kept, Infinity), [cut]);
}

/** Items whose edit points make the cuts `after`. Those of a cut that is right as it is written stay as they are. */
function markCuts(items: Item[], before: readonly Range[], after: readonly Range[]): Item[] {
  const waiting = inOrder(items.flatMap((item) => followCut(item, before, after)));
  const takeWhile = (test: (time: number) => boolean): Item[] => {
    const end = waiting.findIndex(({ time }) => !test(time));
    return waiting.splice(0, end < 0 ? waiting.length : end);
  };
  // Many documents have a start at 0, which is harmless.
  const startAtZero = waiting.find(({ time, editPoint }) => time === 0 && editPoint === 'start');
  const asKept = (item: Item): Item[] => (item === startAtZero ? [item] : withoutEditPoint(item));

  let marked: Item[] = [];
  for (const cut of after) {
    marked = marked.concat(takeWhile((time) => time < cut.from).flatMap(asKept));
    const ofCut = takeWhile((time) => time <= cut.to);
    const followsStart = marked.some(({ editPoint }) => editPoint === 'start');
    marked = marked.concat(alreadyMake(ofCut, cut, followsStart) ? ofCut : markCut(ofCut, cut));
  }
  return marked.concat(waiting.flatMap(asKept));
}

/**
 * The document with these items, whose edit points are made to give these cuts: by default, the ones that it has.
 * Every operation ends here, since a chapter that comes or goes may change where a break ends.
 */
export function withItems(cast: MetaCast, items: readonly Item[], cuts = cutsOf(cast)): MetaCast {
  const sorted = inOrder(items);
  const marked = areSameRanges(cutsMadeBy(sorted), cuts) ? sorted : markCuts(sorted, cutsOf(cast), cuts);
  if (cast.type === 'webinar') return { ...cast, items: marked };
  // A plain video ignores its items.
  return { ...cast, items: marked, type: marked.length ? 'chaptered' : 'video' };
}
