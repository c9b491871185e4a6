// Seen in Firefox 153: the timestamp of a `VideoFrame` taken from a video holds only the whole seconds of its clock.
// By WebKit's source, Safari's is 0 while a frame callback is pending.
import { isFirefox, isGStreamer, isWebKit } from './engines.js';

/** Whether a frame that is taken from a video comes with its true time. */
export const framesHaveTimes = (): boolean => !isFirefox() && (!isWebKit() || isGStreamer());
