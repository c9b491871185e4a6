import { prefetchFarSides } from '../cuts/prefetch.js';
import { clockOrigin } from '../quirks/chromium-late-clock.js';
import { listen, nested } from '../scope.js';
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
  const source = { failed, origin: 0 };
  if (isLoading(video, url)) return source;

  // The seek to the start waits for the metadata: WebKitGTK's clock sticks at a time that is set before it.
  video.src = url;
  const measuring = nested(signal);
  const measure = (): void => {
    if (!video.readyState) return;
    source.origin = clockOrigin(video);
    measuring.abort();
  };
  listen(video, 'durationchange loadedmetadata', measure, measuring.signal);
  return source;
}

/** Plays a file natively, and gets the far side of each cut ready. */
export function attachFile(request: SourceRequest): Source {
  const source = attachNatively(request);
  prefetchFarSides(request.video, request.timeline, request.signal);
  return source;
}
