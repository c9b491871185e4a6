/** Seconds into the recording, as timecodes count them. */
export type SourceTime = number & { readonly clock: 'source' };
/** Seconds of kept time: the only clock that a viewer or a page sees. */
export type EditedTime = number & { readonly clock: 'edited' };

/** A kept stretch of the recording, `[from, to)`. */
export interface Stretch {
  from: SourceTime;
  to: SourceTime;
}

/** A kept stretch with its place on the edited clock, `[start, end)`. */
export interface Segment extends Stretch {
  start: EditedTime;
  end: EditedTime;
}

/** The index of the last entry whose key is at most `time`, or -1. The keys must not descend. */
export function indexAt<Key extends string>(list: readonly Record<Key, number>[], key: Key, time: number): number {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle]![key] <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

/** Rounds to microseconds, so that sums of fractional timecodes compare equal to the timecodes that they stand for. */
const toMicroseconds = (seconds: number): number => Math.round(seconds * 1e6) / 1e6;

/** Converts between the two clocks. Nothing else does. */
export class Timeline {
  /** Never empty. */
  readonly segments: readonly Segment[];
  /** Infinite while the end depends on a video whose length is not known. */
  readonly duration: EditedTime;
  /** Of the whole recording, with what is cut. Infinite if it is not known. */
  readonly sourceLength: number;

  constructor(kept: readonly Stretch[], sourceLength = Infinity) {
    this.sourceLength = sourceLength;
    const segments: Segment[] = [];
    let start = 0 as EditedTime;
    for (const { from, to } of kept) {
      const end = toMicroseconds(start + to - from) as EditedTime;
      segments.push({ from, to, start, end });
      start = end;
    }
    this.segments = segments;
    this.duration = start;
  }

  /** An instant in a cut maps to the place where the cut was made. */
  toEdited(time: SourceTime): EditedTime {
    const segment = this.segments[indexAt(this.segments, 'from', time)];
    return (segment ? Math.min(toMicroseconds(segment.start + time - segment.from), segment.end) : 0) as EditedTime;
  }

  /** The place of a cut maps to its far side. Only the very end maps to a time that is not kept. */
  toSource(time: EditedTime): SourceTime {
    const { from, to, start, end } = this.segmentAt(time);
    // Rounding must not carry the last instant of a segment into the cut.
    return clamp(toMicroseconds(from + time - start), from, time < end ? to - 1e-6 : to) as SourceTime;
  }

  keeps(time: SourceTime): boolean {
    return time >= (this.segmentFrom(time)?.from ?? Infinity);
  }

  segmentAt(time: EditedTime): Segment {
    return this.segments[Math.max(indexAt(this.segments, 'start', time), 0)]!;
  }

  /** The segment that holds this instant or, in a cut, the one after it. */
  segmentFrom(time: SourceTime): Segment | undefined {
    return this.segments[indexAt(this.segments, 'to', time) + 1];
  }
}
