// When hls.js tells Media Source that the stream has ended. Until then, a browser holds back the last frames.
import Hls, { type Fragment } from 'hls.js';
import { endGate } from '../../quirks/gstreamer-early-end.js';
import { ignore, listen } from '../../../common/scope.js';

const endAllTracks = (hls: Hls): boolean => hls.trigger(Hls.Events.BUFFER_EOS, { type: null });

/** Gives hls.js the video. Where a Media Source must not be ended too early, hls.js is kept from that until it may. */
export function attachVideo(hls: Hls, video: HTMLVideoElement, signal: AbortSignal): void {
  const untilMayEnd = endGate(video, signal);
  if (!untilMayEnd) return hls.attachMedia(video);

  const overrides = { endOfStream: false };
  const end = (): void => {
    overrides.endOfStream = true;
    endAllTracks(hls);
  };
  hls.once(Hls.Events.BUFFERED_TO_END, () => void untilMayEnd().then(end, ignore));
  hls.attachMedia({ media: video, overrides });
}

/**
 * With separate sound, hls.js ends a stream only once it has seen the video stand ready somewhere. A first seek to the
 * very end would wait for that ending, and the ending for the seek.
 */
export function endForLastSeek(hls: Hls, video: HTMLVideoElement, signal: AbortSignal): void {
  const latest = new Map<string, Fragment>();
  const isInLast = (fragment?: Fragment): boolean => !!fragment?.endList && video.currentTime >= fragment.start;
  const check = (): void => {
    if (video.seeking && isInLast(latest.get('main')) && latest.get('audio')?.endList) endAllTracks(hls);
  };
  hls.on(Hls.Events.FRAG_BUFFERED, (_, { frag }) => {
    latest.set(frag.type, frag);
    check();
  });
  listen(video, 'seeking', check, signal);
}
