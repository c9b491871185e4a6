import type { Item } from '../model.js';
import type { SourceTime, Stretch } from './timeline.js';

/**
 * What the edit points keep of a recording of this length. Stretches that touch are joined.
 * `onIdle` is told of each start or stop point that changes nothing.
 */
export function keptStretches(items: readonly Item[], length: number, onIdle: (item: Item) => void): Stretch[] {
  const kept: Stretch[] = [];
  let running = items.find(({ editPoint }) => editPoint === 'start' || editPoint === 'stop')?.editPoint !== 'start';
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
    if (openBreak?.hidden || editPoint || !item.hidden) openBreak = undefined;
    if (editPoint === 'break') openBreak = item;
    else if (editPoint) {
      if (editPoint === 'start' ? previousPoint === 'start' : !running) onIdle(item);
      running = editPoint === 'start';
    }
    previousPoint = editPoint ?? previousPoint;
  }
  advanceTo(length);
  return kept;
}
