import { Timeline, type Segment, type SourceTime } from '../../format/timeline/timeline.js';
import type { Edges } from './decide.js';
import { TIME_EPSILON } from './frame-times.js';

/** How a video element's clock relates to the edited clock. */
export interface VideoClock {
  timeline: Timeline;
  /** The element's time at the file's beginning. */
  origin: number;
  /** And at its end. The element's `duration` may not have caught up with that. */
  end: number;
}

/** For a file with these cuts, in an element whose clock is at `origin` when the file begins. */
export function videoClock({ segments }: Timeline, { origin, length }: { origin: number; length: number }): VideoClock {
  const kept = segments.map(({ from, to }) => ({
    from: (from + origin) as SourceTime,
    to: (to + origin) as SourceTime,
  }));
  return { timeline: new Timeline(kept), origin, end: origin + length };
}

export const edgesOf = ({ from, to }: Segment, { origin, end }: VideoClock): Edges => ({
  from,
  to,
  followsACut: from > origin,
  precedesACut: to < end - TIME_EPSILON,
});

export const keepsTheSame = (a: Timeline, b: Timeline): boolean =>
  JSON.stringify(a.segments) === JSON.stringify(b.segments);
