import { awaitedLater, listen } from '../../common/scope.js';
import { prefetchFarSides } from '../cuts/prefetch.js';
import { findFileClock } from '../engines/late-clock.js';
import type { Failure, Source, SourceRequest } from './source.js';
import { isLoading } from './video-element.js';

const isBroken = ({ error }: HTMLVideoElement): boolean => !!error && error.code === error.MEDIA_ERR_NETWORK;

function explain({ url, video, platform }: SourceRequest): string {
  const { error } = video;
  if (error && error.code === error.MEDIA_ERR_ABORTED) return 'loading was aborted';
  if (isBroken(video)) return 'the connection broke';
  if (error && error.code === error.MEDIA_ERR_DECODE) return 'it could not be decoded';
  if (platform.network.protocol === 'https:' && url.startsWith('http:'))
    return 'an https: page cannot play http: video';
  return 'it is unreachable, or not a video that this browser plays';
}

/** Leaves an address to the browser's own playback. */
export function attachNatively(request: SourceRequest): Source {
  const { url, video, signal } = request;
  const failure = (): Failure => ({ reason: explain(request), isBroken: isBroken(video) });
  const failed = new Promise<Failure>((resolve) => {
    // Captured, since a page's video may have the address in a `<source>` child, which then gets the event.
    listen(video, 'error', () => resolve(failure()), signal, true);
  });
  if (isLoading(video, url)) return { failed, clock: () => ({ origin: 0 }) };

  video.src = url;
  const clock = awaitedLater(findFileClock(request));
  return { failed, clock: () => clock };
}

/** Plays a file natively, and gets the far side of each cut ready. */
export function attachFile(request: SourceRequest): Source {
  const source = attachNatively(request);
  prefetchFarSides(request);
  return source;
}
