// Seen in WebKitGTK 2.50 with GStreamer 1.22, in about one try of ten that began in a stream's last fragment: when a Media
// Source is ended before its first frame is ready, the video may never end, and the page crashes when it is emptied.
import { ignore, sleep } from '../../common/scope.js';
import { isGStreamer } from './engines.js';
import { untilFirstFrame } from './gstreamer-early-seek.js';

/** Seconds in which the decoders are surely linked. A frame at the very end may come out only once they are told of it. */
const LINKING_TIME = 1.5;

/** Call it when the last frames have been appended. The source may be ended when it resolves. */
export type EndGate = () => Promise<void>;

/** For a video that is being given a Media Source. Other engines need no gate. */
export function endGate(video: HTMLVideoElement, signal: AbortSignal): EndGate | undefined {
  if (!isGStreamer()) return undefined;
  const firstFrame = untilFirstFrame(video, signal);
  firstFrame.catch(ignore);
  return () => Promise.race([firstFrame, sleep(LINKING_TIME, signal)]);
}
