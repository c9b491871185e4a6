import type { Candidate } from '../../format/candidates.js';
import { hasGrowingDuration } from '../quirks/firefox-growing-duration.js';
import { mendLostSeeks } from '../quirks/gstreamer-lost-seek.js';
import { awaitLatePicture } from '../quirks/webkit-late-picture.js';
import { mendWebKitStalls } from '../quirks/webkit-stall.js';
import { listen, nested, until } from '../../common/scope.js';
import { attach } from './attach.js';
import { showsPicture } from './picture.js';
import type { Failure, SourceRequest } from './source.js';
import { findLength } from './unstated-length.js';
import { release } from './video-element.js';
import { watchForSilence } from './watchdog.js';

/** A source whose metadata has loaded. */
export interface OpenSource {
  /** The video element's clock at the file's beginning. */
  origin: number;
  /** The file's length in seconds. */
  length: number;
  /** Ends the source. */
  fail(this: void, failure: Failure): void;
  /** Aborts when the source has ended. */
  signal: AbortSignal;
}

export interface SourceObserver {
  /** The video has its source, and may be played. */
  onAttached(): void;
  /** A file that should have a picture shows none. A failure that this returns ends the source. */
  onNoPicture(request: SourceRequest): Failure | undefined;
  /** The metadata has loaded, or the length has been refined. What this throws ends the source, and is passed on. */
  onLength(open: OpenSource): void;
  /** The video needs data and has long had none. A failure that this returns ends the source. */
  onSilence(): Failure | undefined;
  /** The video is about to be emptied. */
  onDetach(): void;
}

/** Keeps one source on one video until it fails, and then empties the video. */
export async function runSource(
  candidate: Candidate,
  asked: SourceRequest,
  observer: SourceObserver,
): Promise<Failure> {
  const scope = nested(asked.signal);
  const { signal } = scope;
  const request = { ...asked, signal };
  const { video } = request;
  listen(signal, 'abort', () => {
    observer.onDetach();
    release(video);
  });

  const outcome = new Promise<Failure>((fail, reject) => {
    const onSilence = (): void => {
      const failure = observer.onSilence();
      if (failure) fail(failure);
    };
    mendWebKitStalls(video, signal);
    mendLostSeeks(video, signal);
    watchForSilence(video, onSilence, signal);
    follow(candidate, request, observer, fail).then(fail, reject);
  });

  try {
    return await outcome;
  } finally {
    scope.abort();
  }
}

/** Attaches the source, and reports each length that it gets. It ends only with a failure. */
async function follow(
  candidate: Candidate,
  request: SourceRequest,
  observer: SourceObserver,
  fail: (failure: Failure) => void,
): Promise<Failure> {
  const { video, signal } = request;
  const nextEvent = (types: string): Promise<void> =>
    until(signal, (done, scope) => listen(video, types, () => done(), scope));

  const source = await attach(candidate, request);
  signal.throwIfAborted();
  void source.failed.then(fail);
  observer.onAttached();
  while (!video.readyState || !video.duration || source.origin === undefined) {
    await nextEvent('loadedmetadata durationchange originfound');
  }
  const { origin } = source;

  const expectsPicture = candidate.kind !== 'sound' && !source.isStream;
  if (expectsPicture && !showsPicture(video)) await awaitLatePicture(video, signal);
  const failure = expectsPicture && !showsPicture(video) && observer.onNoPicture(request);
  if (failure) return failure;

  const statesNoLength = !source.isStream && (video.duration === Infinity || (await hasGrowingDuration(request)));
  signal.throwIfAborted();
  const foundLength = statesNoLength ? await findLength(request) : undefined;
  for (let reported: number | undefined; ; await nextEvent('durationchange')) {
    const length = foundLength ?? source.length ?? video.duration - origin;
    if (!length || length === reported) continue;
    reported = length;
    observer.onLength({ origin, length, fail, signal });
  }
}
