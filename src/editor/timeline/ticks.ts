import { formatExact } from '../clock.js';
import type { Viewport } from './viewport.js';

const STEPS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 86_400];
/** Pixels that a label needs. */
const ROOM = 76;

export interface Tick {
  x: number;
  label: string;
}

/** Round times for the ruler. Each segment counts on from its own `start`, so a cut has no ticks on the edited clock. */
export function ticks(viewport: Viewport, segments: readonly Record<'from' | 'to' | 'start', number>[]): Tick[] {
  const step = STEPS.find((seconds) => seconds / viewport.secondsPerPixel >= ROOM) ?? viewport.span;
  const found: Tick[] = [];
  for (const { from, to, start } of segments) {
    const offset = from - start;
    const end = Math.min(to, viewport.to);
    const first = Math.ceil(Math.max(start, viewport.from - offset - step) / step);
    for (let count = first; count * step + offset < end; count++) {
      found.push({ x: viewport.xOf(count * step + offset), label: formatExact(count * step, step < 1 ? 1 : 0) });
    }
  }
  return found;
}
