// Finds out what kind of fault a request has had, where the browser does not say.
import { Alarm } from '../../common/clock.js';
import { until } from '../../common/scope.js';
import type { Platform } from '../platform.js';
import { failureOfAnswer, PASSING, REFUSED, UNCLEAR, type Fault } from './policy.js';

/** Seconds to wait for an answer. */
const PROBE_WAIT = 3;

export interface RequestOptions {
  credentials: RequestCredentials;
  platform: Platform;
  signal: AbortSignal;
}

export interface Probed extends Fault {
  /** If the server has answered, and CORS lets us see how. */
  status?: number;
}

/** The head of an answer. Its body is left unread. */
const ask = (url: string, mode: RequestMode, options: RequestOptions): Promise<Response | 'failed' | 'silent'> =>
  until(options.signal, (done, signal) => {
    const { credentials, platform } = options;
    new Alarm(platform.clock, signal).set(PROBE_WAIT, () => done('silent'));
    platform.network.fetch(url, { signal, credentials, mode }).then(done, () => done('failed'));
  });

/** A server that is down and one that sends no CORS headers fail a request alike. Only the second answers this one. */
export async function probeFailedRequest(url: string, options: RequestOptions): Promise<Fault> {
  const isMixedContent = options.platform.network.protocol === 'https:' && url.startsWith('http:');
  if (isMixedContent || /^(?!http)[a-z]+:/i.test(url)) return REFUSED;
  return typeof (await ask(url, 'no-cors', options)) === 'string' ? PASSING : UNCLEAR;
}

/** A video or an image keeps the HTTP status to itself, so this asks again. */
export async function probe(url: string, options: RequestOptions): Promise<Probed> {
  const answer = await ask(url, 'cors', options);
  if (answer === 'silent') return PASSING;
  if (answer === 'failed') return probeFailedRequest(url, options);
  return { ...(answer.ok ? UNCLEAR : failureOfAnswer(answer, url).fault), status: answer.status };
}
