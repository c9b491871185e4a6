import type { Candidate } from '../../format/candidates.js';
import type { Timeline } from '../../format/timeline/timeline.js';
import { warmFarSides } from '../cuts/prefetch.js';
import { importChunk } from '../import-chunk.js';
import { ignore, listen } from '../scope.js';

export interface Attachment {
  video: HTMLVideoElement;
  /** Between the video's clock and the edited clock. */
  timeline: Timeline;
  /** Where a stream begins to load, on the video's clock. */
  start: number;
  /** Ends this source. */
  fail(reason: string): void;
  signal: AbortSignal;
}

const MEDIA_ERRORS = ['', 'loading was aborted', 'the connection broke', 'it could not be decoded'];

/** Whether this is the file that a video is loading, whatever `#t=` says. */
export const isLoading = (video: HTMLVideoElement, url: string): boolean =>
  !video.error && (video.firstElementChild ? video.currentSrc : video.src).split('#')[0] === url;

/** Gives the video its source. */
export async function attach({ url, hls }: Candidate, attachment: Attachment): Promise<void> {
  const { video, timeline, signal } = attachment;

  // hls.js comes first, because Chromium claims HLS for itself and then fails on many streams.
  if (hls && ('MediaSource' in window || 'ManagedMediaSource' in window)) {
    const credentials = video.crossOrigin === 'use-credentials' ? 'include' : 'same-origin';
    const playlist = fetch(url, { signal, credentials });
    playlist.catch(ignore);
    try {
      const { attachHls } = await importChunk('hls');
      if (signal.aborted || attachHls(url, playlist, attachment)) return;
    } catch (cause) {
      if (!video.canPlayType('application/vnd.apple.mpegurl') || 'MediaSource' in window) {
        return attachment.fail(`the player’s HLS script did not load (${(cause as Error).message})`);
      }
    }
    if (signal.aborted) return;
  }

  const mixed = location.protocol === 'https:' && url.startsWith('http:');
  const refusal = mixed
    ? 'an https: page cannot play http: video'
    : 'it is unreachable, or not a video that this browser plays';
  listen(video, 'error', () => attachment.fail(MEDIA_ERRORS[video.error?.code ?? 0] || refusal), signal, true);
  // The seek to the start waits for the metadata: WebKitGTK's clock sticks at a time that is set before it.
  if (!isLoading(video, url)) video.src = url;
  if (!hls) warmFarSides(video, timeline, signal);
}
