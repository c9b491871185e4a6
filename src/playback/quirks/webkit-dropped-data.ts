import Hls from 'hls.js';
import { reach } from '../ranges.js';

/** WebKitGTK can drop what lies before the first data that a buffer was given, so a seek to there needs new buffers. */
export function onDroppedData(hls: Hls, reopen: () => void): void {
  /** For sound and picture, which may come separately: where the buffer began, and what it held after its last fragment. */
  const buffers = new Map<string, { earliest: number; fragment: unknown; ranges?: TimeRanges }>();

  hls.on(Hls.Events.BUFFER_APPENDED, (_, { type, frag, timeRanges }) => {
    if (frag.sn === 'initSegment') return;
    const { earliest = frag.start } = buffers.get(type) ?? {};
    buffers.set(type, { earliest, fragment: frag, ranges: timeRanges[type] });
  });
  hls.on(Hls.Events.FRAG_BUFFERED, (_, { frag }) => {
    const middle = frag.start + frag.duration / 2;
    for (const { earliest, fragment, ranges } of buffers.values()) {
      if (fragment === frag && middle < earliest && ranges && reach(ranges, middle) === middle) return reopen();
    }
  });
}
