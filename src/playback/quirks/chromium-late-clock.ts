// Seen in Chromium 156 with a file made by `ffmpeg -output_ts_offset 2`: the video's clock begins at the file's first
// timestamp, where other engines begin at 0.
import { isFirefox, isWebKit } from './engines.js';

/** Where the clock begins, of a video that nothing has played or sought; or nothing, while that is not known. */
export function clockOrigin(video: HTMLVideoElement): number | undefined {
  // An address with `#t=` begins wherever that says.
  if (isFirefox() || isWebKit() || video.src.includes('#')) return 0;
  // The clock is set with the first frame. With `preload="metadata"`, the metadata is held back until then.
  const knownFrom = video.preload === 'auto' ? video.HAVE_CURRENT_DATA : video.HAVE_METADATA;
  return video.readyState >= knownFrom ? video.currentTime : undefined;
}
