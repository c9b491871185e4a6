import type { Candidate } from '../../format/candidates.js';
import { mendWebKitStalls } from '../quirks/webkit-stall.js';
import { listen, nested } from '../scope.js';
import { attach } from './attach.js';
import type { Failure, Source, SourceRequest } from './source.js';
import { release } from './video-element.js';
import { watchForSilence } from './watchdog.js';

/** A source whose metadata has loaded. */
export interface OpenSource {
  source: Source;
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
  /** The metadata has loaded, or a stream's length has been refined. What this throws ends the source, and is passed on. */
  onLength(open: OpenSource): void;
  /** The video needs data and has long had none; or data flows again. */
  onSilence(silent: boolean, fail: (failure: Failure) => void): void;
  /** The video is about to be emptied. */
  onDetach(): void;
}

/** Keeps one source on one video until it fails, and then empties the video. */
export async function runSource(
  candidate: Candidate,
  request: SourceRequest,
  observer: SourceObserver,
): Promise<Failure> {
  const { video } = request;
  const scope = nested(request.signal);
  const { signal } = scope;
  listen(signal, 'abort', () => {
    observer.onDetach();
    release(video);
  });

  const outcome = new Promise<Failure>((fail, reject: (cause: Error) => void) => {
    const follow = (source: Source): void => {
      signal.throwIfAborted();
      let length: number | undefined;
      const measure = (): void => {
        if (!video.readyState || !video.duration || video.duration === length) return;
        length = video.duration;
        try {
          observer.onLength({ source, length, fail, signal });
        } catch (cause) {
          reject(cause as Error);
        }
      };
      void source.failed.then(fail);
      listen(video, 'loadedmetadata durationchange', measure, signal);
      measure();
      observer.onAttached();
    };

    listen(signal, 'abort', () => reject(signal.reason as Error));
    mendWebKitStalls(video, signal);
    watchForSilence(video, (silent) => observer.onSilence(silent, fail), signal);
    attach(candidate, { ...request, signal })
      .then(follow)
      .catch(reject);
  });

  try {
    return await outcome;
  } finally {
    scope.abort();
  }
}
