import { prefetchFarSides } from '../cuts/prefetch.js';
import { findFileClock } from '../quirks/chromium-late-clock.js';
import { ignore, listen } from '../../common/scope.js';
import type { Failure, Source, SourceRequest } from './source.js';
import { isLoading } from './video-element.js';

function explain(error: MediaError | null, url: string): string {
  if (error?.code === MediaError.MEDIA_ERR_ABORTED) return 'loading was aborted';
  if (error?.code === MediaError.MEDIA_ERR_NETWORK) return 'the connection broke';
  if (error?.code === MediaError.MEDIA_ERR_DECODE) return 'it could not be decoded';
  if (location.protocol === 'https:' && url.startsWith('http:')) return 'an https: page cannot play http: video';
  return 'it is unreachable, or not a video that this browser plays';
}

/** Leaves an address to the browser's own playback. */
export function attachNatively({ url, video, signal }: SourceRequest): Source {
  const failed = new Promise<Failure>((resolve) => {
    // Captured, since a page's video may have the address in a `<source>` child, which then gets the event.
    listen(video, 'error', () => resolve({ reason: explain(video.error, url) }), signal, true);
  });
  if (isLoading(video, url)) return { failed, origin: 0 };

  // The seek to the start waits for the metadata: WebKitGTK's clock sticks at a time that is set before it.
  video.src = url;
  const source: Source = { failed, origin: undefined };
  findFileClock(video, signal).then((clock) => {
    Object.assign(source, clock);
    video.dispatchEvent(new Event('originfound'));
  }, ignore);
  return source;
}

/** Plays a file natively, and gets the far side of each cut ready. */
export function attachFile(request: SourceRequest): Source {
  const source = attachNatively(request);
  prefetchFarSides(request.video, request.timeline, request.signal);
  return source;
}
