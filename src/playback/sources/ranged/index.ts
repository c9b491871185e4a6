// The chunk that plays a long MP4 through Media Source, reading only those parts of its index that it needs.
import { awaitedLater, listen, nextEvent } from '../../../common/scope.js';
import { failedSource, type Failure, type Source, type SourceRequest } from '../source.js';
import { Buffers } from './buffers.js';
import { keepCheckpoints, useCheckpoints } from './checkpoints.js';
import { firstTables } from './demand.js';
import type { FeedParts } from './feed.js';
import type { FoundIndex } from './find-index.js';
import { keepFed } from './keep-fed.js';
import { readMovie } from './movie.js';
import { readFirstTables } from './plan.js';
import { Playhead } from './playhead.js';
import { RangeReader } from './range-reader.js';
import { RemoteFile } from './remote-file.js';

/** All that an iPhone has. It opens only on a video with `disableRemotePlayback`, which each of ours has. */
declare const ManagedMediaSource: typeof MediaSource;

/** The reader deals with the network. Whatever else goes wrong, the browser is the better judge of the file. */
const handOver = (cause: unknown): Failure => ({ reason: (cause as Error).message, remedy: 'hand-over' });

export async function attachRanged(request: SourceRequest, index: FoundIndex): Promise<Source> {
  const { start, checkpoints, platform, signal } = request;
  const ranges = new RangeReader(request, index.answer);
  // A file that is refused is not handed over, since the browser would get the same.
  const explain = (failure: Failure): Failure => ranges.refusal ?? failure;
  const file = new RemoteFile(ranges, index, signal);
  try {
    const movie = await readMovie(file, index.box, (checkpoints.stated ?? checkpoints.saved) ? 0 : start);
    signal.throwIfAborted();
    const playhead = new Playhead(request, movie);
    useCheckpoints(movie, checkpoints, ranges.version);
    keepCheckpoints({ movie, playhead, version: ranges.version }, checkpoints, signal);
    // The feed begins only once Media Source has opened, and its tables can be on their way meanwhile.
    void awaitedLater(readFirstTables(movie, playhead.position, firstTables(ranges.roundTrip)));
    return {
      failed: play({ ranges, file, movie, playhead, platform }, signal).then(explain),
      triesAgain: true,
      clock: () => ({ origin: movie.origin, length: movie.duration }),
      onPreloadChange: () => playhead.notePreloadChange(),
    };
  } catch (cause) {
    return failedSource(explain(handOver(cause)));
  }
}

/** Gives the video a Media Source, and resolves with what has ended it. */
function play(parts: Omit<FeedParts, 'buffers'>, signal: AbortSignal): Promise<Failure> {
  const { video } = parts.playhead;
  const source = parts.platform.mediaSource === 'managed' ? new ManagedMediaSource() : new MediaSource();
  const address = URL.createObjectURL(source);
  listen(signal, 'abort', () => URL.revokeObjectURL(address));
  video.src = address;

  return new Promise((fail) => {
    // This is also how a Content Security Policy without `blob:` shows.
    listen(video, 'error', () => fail(handOver(video.error)), signal);
    nextEvent(source, 'sourceopen', signal)
      .then(() => Buffers.open(source, parts.movie, signal))
      .then((buffers) => keepFed({ ...parts, buffers }, (cause) => fail(handOver(cause)), signal))
      .catch((cause) => signal.aborted || fail(handOver(cause)));
  });
}
