// Seen in Chromium 156 with a file made by `ffmpeg -output_ts_offset 2`: the video's clock begins at the file's first
// timestamp, where other engines begin at 0.
import { isFirefox, isWebKit } from './engines.js';

/** Where the clock begins, of a video that has its metadata and that nothing has played or sought. */
export function clockOrigin({ currentTime, currentSrc }: HTMLVideoElement): number {
  // An address with `#t=` begins wherever that says.
  return isFirefox() || isWebKit() || currentSrc.includes('#') ? 0 : currentTime;
}
