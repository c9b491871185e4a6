// Seen in Firefox 153: the timestamp of a `VideoFrame` taken from a video holds only the whole seconds of its clock.
import { isFirefox } from './engines.js';

/** Whether a frame that is taken from a video comes with its true time. */
export const framesHaveTimes = (): boolean => !isFirefox();
