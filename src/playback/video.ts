import { nextEvent } from '../common/scope.js';
import { playsDespiteReadyState } from './engines/low-ready-state.js';
import { reach } from './ranges.js';

type Reading =
  | 'currentSrc'
  | 'duration'
  | 'paused'
  | 'ended'
  | 'seeking'
  | 'error'
  | 'readyState'
  | 'networkState'
  | 'buffered'
  | 'seekable'
  | 'videoWidth'
  | 'videoHeight'
  | `HAVE_${'NOTHING' | 'METADATA' | 'CURRENT_DATA' | 'FUTURE_DATA'}`
  | `NETWORK_${'IDLE' | 'LOADING'}`;
type Command = 'currentTime' | 'playbackRate' | 'preload' | 'play' | 'pause';
/** Firefox before 132 lacks these. */
type FrameCallbacks = 'requestVideoFrameCallback' | 'cancelVideoFrameCallback';

/** As much of a video element as the cutter, the transport and the follower use. */
export interface VideoElement
  extends
    EventTarget,
    Readonly<Pick<HTMLVideoElement, Reading>>,
    Pick<HTMLVideoElement, Command>,
    Partial<Pick<HTMLVideoElement, FrameCallbacks>> {}

/** Whether a video has what it needs to play on. */
export const hasData = (video: VideoElement): boolean =>
  video.readyState >= video.HAVE_FUTURE_DATA || playsDespiteReadyState(video);

/** Whether a video waits for data. One without a source does, and one that the browser has left idle does not. */
export function needsData(video: VideoElement): boolean {
  if (video.seeking) return true;
  if (!video.paused) return !hasData(video);
  return video.readyState < video.HAVE_CURRENT_DATA && video.networkState !== video.NETWORK_IDLE;
}

/** Seconds before the end of what is buffered at which a browser may stop. */
const LAST_OF_BUFFER = 1;

/** Resolves when a video has played what it has buffered, or has gone to where it has nothing. */
export async function whenRunDry(video: VideoElement, signal: AbortSignal): Promise<void> {
  while (hasData(video) || reach(video.buffered, video.currentTime) > video.currentTime + LAST_OF_BUFFER) {
    await nextEvent(video, 'waiting seeking play', signal);
  }
}

/** On an iPhone, hls.js puts the address in a `<source>` child and leaves `src` empty. */
export const usesMediaSource = (video: VideoElement): boolean => video.currentSrc.startsWith('blob:');

/** `onRefused` is told if the browser wants a gesture first. */
export function playVideo(video: VideoElement, onRefused?: (reason: Error) => void): void {
  video.play().catch((reason: Error) => {
    if (reason.name === 'NotAllowedError') onRefused?.(reason);
    // A source that is not supported also fires `error`, and is reported from there.
    else if (reason.name !== 'AbortError' && reason.name !== 'NotSupportedError') throw reason;
  });
}
