// From Apple's documentation: iOS loads no metadata until a video is played, and grants sound only within the gesture.
import { isGStreamer, isWebKit } from './engines.js';

/** Elsewhere a video waits for its cutter, so that it never runs from a beginning that is cut. */
export const mustPlayBeforeMetadata = (): boolean => isWebKit() && !isGStreamer();
