// When hls.js tells Media Source that the stream has ended. Until then, a browser holds back the last frames.
import Hls, { type Fragment } from 'hls.js';
import { listen } from '../../../common/scope.js';

/**
 * With separate sound, hls.js ends a stream only once it has seen the video stand ready somewhere. A first seek to the
 * very end would wait for that ending, and the ending for the seek.
 */
export function endForLastSeek(hls: Hls, video: HTMLVideoElement, signal: AbortSignal): void {
  const latest = new Map<string, Fragment>();
  const isInLast = (fragment?: Fragment): boolean => !!fragment?.endList && video.currentTime >= fragment.start;
  const check = (): void => {
    const hasAll = isInLast(latest.get('main')) && latest.get('audio')?.endList;
    if (video.seeking && hasAll) hls.trigger(Hls.Events.BUFFER_EOS, { type: null });
  };
  hls.on(Hls.Events.FRAG_BUFFERED, (_, { frag }) => {
    latest.set(frag.type, frag);
    check();
  });
  listen(video, 'seeking', check, signal);
}
