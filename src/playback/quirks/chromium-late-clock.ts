// Seen in Chromium 156 with a file made by `ffmpeg -output_ts_offset 2`: the video's clock begins at the file's first
// timestamp, where other engines begin at 0.
import { isFirefox, isWebKit } from './engines.js';

/** Where the clock began. Ask this as the metadata arrives, when Chromium has just begun to seek there. */
export function clockOrigin({ seeking, paused, currentTime, currentSrc }: HTMLVideoElement): number {
  // An address with `#t=` begins wherever that says.
  if (isFirefox() || isWebKit() || currentSrc.includes('#')) return 0;
  // A video that needed no such seek may be playing already.
  return seeking || paused ? currentTime : 0;
}
