import type { Candidate, Rejection } from '../../format/candidates.js';
import { MetaCastError } from '../../format/error.js';
import { Alarm, sleep, until } from '../scope.js';

export interface Failure {
  reason: string;
  /** Whether trying again is pointless. */
  final?: boolean;
  /** Whether playback got well past where it began, which makes this a new fault and not the old one again. */
  advanced?: boolean;
}

/** How often the candidates are gone through without getting any further. */
const ROUNDS = 2;
/** Seconds to wait for a failed source's status. */
const PROBE_WAIT = 3;

/**
 * Uses each candidate until it fails, and then those again that may only have had a bad moment.
 * @throws {MetaCastError} `no-playable-video`, with each address and why it failed.
 */
export async function useInTurn(
  { candidates, rejected }: { candidates: Candidate[]; rejected: Rejection[] },
  use: (candidate: Candidate, last: boolean) => Promise<Failure>,
  signal: AbortSignal,
): Promise<never> {
  const reasons = new Map<string, string>();
  for (let round = 1; candidates.length && round <= ROUNDS; round++) {
    const failures: Failure[] = [];
    for (const candidate of candidates) failures.push(await use(candidate, candidate === candidates.at(-1)));
    const statuses = await Promise.all(candidates.map(({ url }) => probe(url, signal)));
    candidates = candidates.filter(({ url }, index) => {
      const { reason, final, advanced } = failures[index]!;
      const status = statuses[index]!;
      reasons.set(url, status < 400 ? reason : `HTTP ${status}`);
      if (advanced) round = 0;
      return !final && (status < 400 || status >= 500);
    });
    if (candidates.length && round < ROUNDS) await sleep(1, signal);
  }
  for (const { url, reason } of rejected) reasons.set(url, reason);
  const lines = [...reasons].map(([url, reason]) => `\n${url}: ${reason}`).join('');
  throw new MetaCastError('no-playable-video', lines ? `No video plays.${lines}` : 'The document names no video.');
}

/** A media element keeps the HTTP status to itself, so this asks again. It is 0 when the server does not say. */
const probe = (url: string, signal: AbortSignal): Promise<number> =>
  until(signal, (done, scope) => {
    new Alarm(scope).set(PROBE_WAIT, () => done(0));
    fetch(url, { signal: scope }).then(
      ({ status }) => done(status),
      () => done(0),
    );
  });
