// Seen in WebKitGTK 2.50, and known of Safari: each change of speed stops the video for a moment, as a seek does.
import { isWebKit } from './engines.js';

export const changesRateSmoothly = (): boolean => !isWebKit();
