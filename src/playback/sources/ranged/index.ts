// The chunk that plays a long MP4 through Media Source, reading only those parts of its index that it needs.
import type { Timeline } from '../../../format/timeline/timeline.js';
import { listen, nested, until } from '../../scope.js';
import { Buffers } from './buffers.js';
import { Feed, type FeedParts } from './feed.js';
import type { FetchRange, FoundIndex } from './find-index.js';
import { readMovie } from './movie.js';
import { Playhead } from './playhead.js';
import { RemoteFile } from './remote-file.js';

export interface RangedRequest {
  video: HTMLVideoElement;
  timeline: Timeline;
  start: number;
  signal: AbortSignal;
}

export interface RangedSource {
  origin: number;
  /** Resolves with the reason when the browser must take over. */
  failed: Promise<string>;
}

/** Resolves once the video has this source. If it rejects, the browser must take over. */
export async function attachRanged(
  request: RangedRequest,
  index: FoundIndex,
  fetchRange: FetchRange,
): Promise<RangedSource> {
  const { video, timeline, start, signal } = request;
  const connection = {
    fetchRange,
    // A video that is fed by script says nothing while bytes are on their way, which would look like a hang.
    onProgress: () => video.dispatchEvent(new Event('progress')),
    canWait: () => video.readyState >= video.HAVE_FUTURE_DATA,
  };
  const file = new RemoteFile(connection, index, signal);
  const movie = await readMovie(file, index.box);
  signal.throwIfAborted();
  for (const track of [movie.picture, movie.sound]) {
    if (track && !MediaSource.isTypeSupported(track.mimeType)) throw new Error(`no support for ${track.mimeType}`);
  }

  const playhead = new Playhead(video, timeline, movie, start, signal);
  const source = new MediaSource();
  const address = URL.createObjectURL(source);
  listen(signal, 'abort', () => URL.revokeObjectURL(address));
  video.src = address;

  const failed = new Promise<string>((resolve) => {
    const fail = (cause: unknown): void => void (signal.aborted || resolve((cause as Error).message));
    // This is also how a Content Security Policy without `blob:` shows.
    listen(video, 'error', () => fail(video.error), signal);
    until(signal, (done, scope) => listen(source, 'sourceopen', () => done(), scope))
      .then(() => Buffers.open(source, movie, signal))
      .then((buffers) => keepFed({ file, movie, buffers, playhead }, fail, signal))
      .catch(fail);
  });
  return { origin: movie.origin, failed };
}

/** A jump out of what one feed covers begins another. */
function keepFed(parts: FeedParts, fail: (cause: unknown) => void, signal: AbortSignal): void {
  const begin = (): { feed: Feed; stop: AbortController } => {
    const stop = nested(signal);
    const feed = new Feed(parts, stop.signal);
    feed.run().catch((cause) => stop.signal.aborted || fail(cause));
    return { feed, stop };
  };
  let current = begin();
  const follow = (): void => {
    if (current.feed.coversPlayhead) return;
    current.stop.abort();
    current = begin();
  };
  listen(parts.playhead, 'jump', follow, signal);
}
