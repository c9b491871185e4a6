// Seen in WebKitGTK 2.50: a seek back to before where a stream began to load never ends. Only new buffers take that data.
import Hls from 'hls.js';
import { listen } from '../../common/scope.js';
import type { Failure } from '../sources/source.js';

const NEEDS_NEW_BUFFERS: Failure = { reason: 'the browser takes no earlier fragments', remedy: 'reattach' };

export function reattachForEarlierFragments(
  hls: Hls,
  video: HTMLVideoElement,
  fail: (failure: Failure) => void,
  signal: AbortSignal,
): void {
  /** Where each kind of buffer began. Sound and picture may come separately. */
  const starts = new Map<string, number>();
  const check = (): void => {
    // hls.js may begin with a fragment that starts this much after the position, and would do so again.
    const earliest = Math.max(...starts.values()) - hls.config.maxFragLookUpTolerance;
    if (video.seeking && video.currentTime < earliest) fail(NEEDS_NEW_BUFFERS);
  };
  hls.on(Hls.Events.FRAG_BUFFERED, (_, { frag }) => {
    if (!starts.has(frag.type) && frag.sn !== 'initSegment') starts.set(frag.type, frag.start);
    check();
  });
  listen(video, 'seeking', check, signal);
}
