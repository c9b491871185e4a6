import { listen, nested, nextEvent } from '../../common/scope.js';
import type { Candidate } from '../../format/candidates.js';
import { hasGrowingDuration } from '../engines/growing-duration.js';
import { watchReadyState } from '../engines/low-ready-state.js';
import { attach } from './attach.js';
import { showsPicture } from './picture.js';
import { NO_DATA, type Failure, type Source, type SourceListener, type SourceRequest } from './source.js';
import { findLength } from './unstated-length.js';
import { release } from './video-element.js';
import { watchForNoData } from './watchdog.js';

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

export interface SourceObserver extends Partial<SourceListener> {
  /** The video has its source, and may be played. */
  onAttached(source: Source): void;
  /** A file that should have a picture shows none. A failure that this returns ends the source. */
  onNoPicture(request: SourceRequest): Failure | undefined;
  /** The metadata has loaded, or the length has been refined. What this throws ends the source, and is passed on. */
  onLength(open: OpenSource): void;
  /** Whether the source is to end, now that the video has needed data and had none for so many seconds. */
  endsAfterSilence(seconds: number): boolean;
  /** The video is about to be emptied. */
  onDetach(): void;
}

/** Keeps one source on one video until it fails, and then empties the video. */
export async function runSource(
  candidate: Candidate,
  asked: Omit<SourceRequest, 'listener'>,
  observer: SourceObserver,
): Promise<Failure> {
  const scope = nested(asked.signal);
  const { signal } = scope;
  const { video, platform } = asked;
  listen(signal, 'abort', () => observer.onDetach());
  listen(signal, 'abort', () => release(video));
  if (platform.engine.understatesReadyState) watchReadyState(video, signal);

  const outcome = new Promise<Failure>((fail, reject) => {
    const onNoData = (silence: number): void => {
      if (observer.endsAfterSilence(silence)) fail({ ...NO_DATA, silence });
    };
    const noteData = watchForNoData(video, platform, onNoData, signal);
    const listener: SourceListener = {
      onData() {
        noteData();
        observer.onData?.();
      },
      onCues: () => observer.onCues?.(),
      onFault: (reason) => observer.onFault?.(reason),
    };
    follow(candidate, { ...asked, listener, signal }, observer, fail).then(fail, reject);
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
  const source = await attach(candidate, request);
  signal.throwIfAborted();
  void source.failed.then(fail);
  observer.onAttached(source);
  while (!video.readyState || !video.duration) await nextEvent(video, 'loadedmetadata durationchange', signal);
  const { origin } = await source.clock();
  signal.throwIfAborted();

  const expectsPicture = candidate.kind !== 'sound' && !source.isStream;
  const failure = expectsPicture && !showsPicture(video) && observer.onNoPicture(request);
  if (failure) return failure;

  const statesNoLength = !source.isStream && (video.duration === Infinity || (await hasGrowingDuration(request)));
  signal.throwIfAborted();
  const foundLength = statesNoLength ? await findLength(request) : undefined;
  for (let reported: number | undefined; ; await nextEvent(video, 'durationchange', signal)) {
    const length = foundLength ?? (await source.clock()).length ?? video.duration - origin;
    signal.throwIfAborted();
    if (!length || length === reported) continue;
    reported = length;
    observer.onLength({ origin, length, fail, signal });
  }
}
