// Seen in WebKitGTK 2.50 with hls.js, after a seek back to before where playback began: a source buffer drops what lies
// before the first data that it was given. Only new buffers take it.
import Hls from 'hls.js';
import { reach } from '../ranges.js';
import { isWebKit } from './engines.js';

interface BufferHistory {
  /** Where its first fragment began. */
  earliest: number;
  lastFragment: unknown;
  /** What it held after that fragment. */
  ranges?: TimeRanges;
}

export function onDroppedData(hls: Hls, reopen: () => void): void {
  if (!isWebKit()) return;
  /** Sound and picture may come separately. */
  const buffers = new Map<string, BufferHistory>();

  hls.on(Hls.Events.BUFFER_APPENDED, (_, { type, frag, timeRanges }) => {
    if (frag.sn === 'initSegment') return;
    const earliest = buffers.get(type)?.earliest ?? frag.start;
    buffers.set(type, { earliest, lastFragment: frag, ranges: timeRanges[type] });
  });
  hls.on(Hls.Events.FRAG_BUFFERED, (_, { frag }) => {
    const middle = frag.start + frag.duration / 2;
    const dropped = ({ earliest, lastFragment, ranges }: BufferHistory): boolean =>
      lastFragment === frag && middle < earliest && !!ranges && reach(ranges, middle) === middle;
    if ([...buffers.values()].some(dropped)) reopen();
  });
}
