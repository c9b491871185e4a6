import { Alarm } from '../../common/clock.js';
import { until } from '../../common/scope.js';
import type { Platform } from '../platform.js';

/** Seconds to wait for a status. */
const PROBE_WAIT = 3;

export interface RequestOptions {
  credentials: RequestCredentials;
  platform: Platform;
  signal: AbortSignal;
}

/** Whether the same request may well succeed a little later. Without a status, there was no answer at all. */
export const isPassing = (status?: number): boolean =>
  status === undefined || status >= 500 || status === 408 || status === 429;

/** A video or an image keeps the HTTP status to itself, so this asks again. Another origin may not tell. */
export const probeStatus = (
  url: string,
  { credentials, platform, signal }: RequestOptions,
): Promise<number | undefined> =>
  until(signal, (done, scope) => {
    new Alarm(platform.clock, scope).set(PROBE_WAIT, () => done(undefined));
    platform.network.fetch(url, { signal: scope, credentials }).then(
      ({ status }) => done(status),
      () => done(undefined),
    );
  });
