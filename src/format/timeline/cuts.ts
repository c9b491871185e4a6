import type { Item } from '../model.js';
import type { SourceTime, Stretch } from './timeline.js';

/**
 * What the edit points keep of a recording of this length. Stretches that touch are joined.
 * `onNoEffect` is told of each start or stop point that changes nothing.
 */
export function keptStretches(items: readonly Item[], length: number, onNoEffect: (item: Item) => void): Stretch[] {
  const kept: Stretch[] = [];
  const firstStartOrStop = items.find(({ editPoint }) => editPoint === 'start' || editPoint === 'stop');
  let running = firstStartOrStop?.editPoint !== 'start';
  let openBreak: Item | undefined;
  let since = 0;

  const advanceTo = (time: number): void => {
    const to = Math.min(time, length) as SourceTime;
    if (running && !openBreak && to > since) {
      const last = kept.at(-1);
      if (last?.to === since) last.to = to;
      else kept.push({ from: since as SourceTime, to });
    }
    since = time;
  };

  let previousPoint: Item['editPoint'];
  for (const item of items) {
    const { editPoint } = item;
    advanceTo(item.time);
    // A break cuts its chapter, so it goes on over hidden slides. A hidden break cuts one slide only.
    const isHiddenSlide = item.hidden && !editPoint;
    if (!isHiddenSlide || openBreak?.hidden) openBreak = undefined;
    if (editPoint === 'break') openBreak = item;
    else if (editPoint) {
      const hasNoEffect = editPoint === 'start' ? previousPoint === 'start' : !running;
      if (hasNoEffect) onNoEffect(item);
      running = editPoint === 'start';
    }
    previousPoint = editPoint ?? previousPoint;
  }
  advanceTo(length);
  return kept;
}
