// Puts the requests of hls.js under our policy for faults.
import Hls, { type ErrorData, type HlsConfig, type LoadPolicy, type RetryConfig } from 'hls.js';
import { ignoreAbort, listen } from '../../../common/scope.js';
import { revisionIn, withRevision } from '../../../format/revision.js';
import { faultOfStatus, PASSING, type Fault } from '../../network/policy.js';
import type { Tries } from '../../network/retry.js';
import type { SourceRequest } from '../source.js';

/** Tries after which hls.js goes on to another level, or gives up. Once the stream has played, they take half a minute or more. */
const MOST_RETRIES = { atFirst: 2, later: 30 };

/** Nothing for a request that had no answer, since that may be CORS. */
export const faultOfError = ({ response }: ErrorData): Fault | undefined =>
  response?.code && response.code >= 400 ? faultOfStatus(response.code) : undefined;

/** hls.js makes a request again at once, and `xhrSetup` holds it for the policy's pause. */
export function retryingConfig(request: SourceRequest): Partial<HlsConfig> {
  const { video, credentials, recovery, listener, signal } = request;
  const failing = new Map<string, { tries: Tries; pause?: Promise<void> }>();
  const noteFault = (url: string, fault: Fault): void => {
    const tries = failing.get(url)?.tries ?? recovery.tries('vital');
    failing.set(url, { tries, pause: tries.after(fault, signal)?.catch(ignoreAbort) });
  };

  const retry: RetryConfig = {
    // Of a fragment that is not to be retried, hls.js still makes this many more requests before it gives up.
    maxNumRetry: 1,
    retryDelayMs: 0,
    maxRetryDelayMs: 0,
    backoff: 'linear',
    shouldRetry: (_, count, isTimeout, response) =>
      count < MOST_RETRIES[video.readyState ? 'later' : 'atFirst'] &&
      (isTimeout || response?.code === 0 || (!!response?.code && faultOfStatus(response.code).kind === 'passing')),
  };
  const withRetry = (policy: LoadPolicy, retry: RetryConfig | null): LoadPolicy => ({
    default: { ...policy.default, errorRetry: retry, timeoutRetry: retry },
  });

  const { manifestLoadPolicy, playlistLoadPolicy, fragLoadPolicy, keyLoadPolicy } = Hls.DefaultConfig;
  return {
    // Nothing is buffered yet, so the candidate's next turn is its next try.
    manifestLoadPolicy: withRetry(manifestLoadPolicy, null),
    playlistLoadPolicy: withRetry(playlistLoadPolicy, retry),
    fragLoadPolicy: withRetry(fragLoadPolicy, retry),
    keyLoadPolicy: withRetry(keyLoadPolicy, retry),
    async xhrSetup(xhr, url) {
      // A playlist names its parts without the revision, so that programs can also read it from disk.
      xhr.open('GET', withRevision(url, revisionIn(request.url)));
      xhr.withCredentials = credentials === 'include';
      listen(xhr, 'progress', () => xhr.status < 400 && listener.onData(), signal);
      const onEnd = (): void => {
        if (xhr.readyState !== xhr.DONE) return;
        const { status } = xhr;
        if (status >= 400) noteFault(url, faultOfStatus(status, retryAfterOf(xhr)));
        else if (status) failing.delete(url);
        else noteFault(url, PASSING);
      };
      listen(xhr, 'readystatechange', onEnd, signal);
      await failing.get(url)?.pause;
    },
  };
}

/** Asking for a header that CORS hides would put an error on the console. */
const retryAfterOf = (xhr: XMLHttpRequest): string | undefined =>
  /^retry-after: *(.+)$/im.exec(xhr.getAllResponseHeaders())?.[1]?.trim();
