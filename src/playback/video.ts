import { playsDespiteReadyState } from './engines/low-ready-state.js';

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
  | 'NETWORK_LOADING';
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
