// The timestamp of a `VideoFrame` that is taken from a video is wrong in two engines. In Firefox 153 it holds only the
// whole seconds of the clock. In WebKitGTK 2.50 it lacks the MP4's edit list, so with B-frames it is 80 ms late.
import { isFirefox, isWebKit } from './engines.js';

/** Whether a frame that is taken from a video comes with its true time. */
export const framesHaveTimes = (): boolean => !isFirefox() && !isWebKit();
