// The chunk that plays a long MP4 through Media Source, reading only those parts of its index that it needs.
import { endGate } from '../../quirks/gstreamer-early-end.js';
import { takesEarlierFrames } from '../../quirks/gstreamer-fragments.js';
import { listen, nested, until } from '../../../common/scope.js';
import { NEEDS_NEW_BUFFERS, type Failure, type Source, type SourceRequest } from '../source.js';
import { Buffers } from './buffers.js';
import { Feed, type FeedParts } from './feed.js';
import type { FetchRange, FoundIndex } from './find-index.js';
import { readMovie, type Movie } from './movie.js';
import { Playhead } from './playhead.js';
import { RemoteFile } from './remote-file.js';

/** Whatever goes wrong here, the browser may still play the file, and it is the better judge of one that it cannot. */
const handOver = (cause: unknown): Failure => ({ reason: (cause as Error).message, remedy: 'hand-over' });
/** Seconds by which the first seek may fall before the start, as it does at the very end of the edit. */
const START_SLACK = 0.01;

export async function attachRanged(request: SourceRequest, index: FoundIndex, fetchRange: FetchRange): Promise<Source> {
  const { video, signal } = request;
  const connection = {
    fetchRange,
    // A video that is fed by script says nothing while bytes are on their way, which would look like a hang.
    onProgress: () => video.dispatchEvent(new Event('progress')),
    canWait: () => video.readyState >= video.HAVE_FUTURE_DATA,
  };
  const file = new RemoteFile(connection, index, signal);
  try {
    const movie = await readMovie(file, index.box);
    signal.throwIfAborted();
    return { origin: movie.origin, length: movie.duration, failed: play(request, file, movie) };
  } catch (cause) {
    return { origin: 0, failed: Promise.resolve(handOver(cause)) };
  }
}

/** Gives the video a Media Source, and resolves with what has ended it. */
function play({ video, timeline, start, signal }: SourceRequest, file: RemoteFile, movie: Movie): Promise<Failure> {
  const playhead = new Playhead(video, timeline, movie, start, signal);
  const untilMayEnd = endGate(video, signal);
  const source = new MediaSource();
  const address = URL.createObjectURL(source);
  listen(signal, 'abort', () => URL.revokeObjectURL(address));
  video.src = address;

  return new Promise((fail) => {
    // This is also how a Content Security Policy without `blob:` shows.
    listen(video, 'error', () => fail(handOver(video.error)), signal);
    until(signal, (done, scope) => listen(source, 'sourceopen', () => done(), scope))
      .then(() => Buffers.open(source, movie, signal))
      .then((buffers) => keepFed({ file, movie, buffers, playhead, untilMayEnd }, fail, signal))
      .catch((cause) => signal.aborted || fail(handOver(cause)));
  });
}

/** A jump out of what one feed covers begins another. */
function keepFed(parts: FeedParts, fail: (failure: Failure) => void, signal: AbortSignal): void {
  const begin = (): { feed: Feed; stop: AbortController } => {
    const stop = nested(signal);
    const feed = new Feed(parts, stop.signal);
    feed.run().catch((cause) => stop.signal.aborted || fail(handOver(cause)));
    return { feed, stop };
  };
  const firstPosition = parts.playhead.position;
  let current = begin();
  const follow = (): void => {
    if (current.feed.coversPlayhead) return;
    current.stop.abort();
    if (takesEarlierFrames() || parts.playhead.position > firstPosition - START_SLACK) current = begin();
    else fail(NEEDS_NEW_BUFFERS);
  };
  listen(parts.playhead, 'jump', follow, signal);
}
