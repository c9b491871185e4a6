import type { Candidate, Rejection } from '../../format/candidates.js';
import { MetaCastError } from '../../format/error.js';
import { isPassing, probeStatus } from '../network/status.js';
import { sleep } from '../scope.js';
import type { Failure } from './source.js';

/** How one try of one candidate ended. */
export interface Outcome extends Failure {
  /** Whether playback got well past where it began, which makes this a new fault and not the old one again. */
  advanced: boolean;
}

/** How often the candidates are gone through without getting any further. */
const ROUNDS = 2;
/** Seconds between rounds. */
const PAUSE = 1;

/**
 * Plays each candidate until it fails, and then those again that may only have had a bad moment.
 * @throws {MetaCastError} `no-playable-video`, with each address and why it failed.
 */
export async function playInTurn(
  ranked: { candidates: Candidate[]; rejected: Rejection[] },
  play: (candidate: Candidate, isLast: boolean) => Promise<Outcome>,
  options: { credentials: RequestCredentials; signal: AbortSignal },
): Promise<never> {
  const reasons = new Map<string, string>();
  let hopeful = ranked.candidates;
  let roundsLeft = ROUNDS;

  while (hopeful.length) {
    const tries: { candidate: Candidate; outcome: Outcome }[] = [];
    for (const candidate of hopeful) {
      tries.push({ candidate, outcome: await play(candidate, candidate === hopeful.at(-1)) });
    }
    // Only now, so that the next candidate has not had to wait for these answers.
    const statuses = await Promise.all(hopeful.map(({ url }) => probeStatus(url, options)));

    hopeful = [];
    for (const [index, { candidate, outcome }] of tries.entries()) {
      const status = statuses[index];
      const refused = status !== undefined && status >= 400;
      reasons.set(candidate.url, refused ? `HTTP ${status}` : outcome.reason);
      if (!outcome.final && (!refused || isPassing(status))) hopeful.push(candidate);
    }

    roundsLeft = tries.some(({ outcome }) => outcome.advanced) ? ROUNDS : roundsLeft - 1;
    if (!roundsLeft || !hopeful.length) break;
    await sleep(PAUSE, options.signal);
  }

  for (const { url, reason } of ranked.rejected) reasons.set(url, reason);
  const lines = [...reasons].map(([url, reason]) => `\n${url}: ${reason}`).join('');
  throw new MetaCastError('no-playable-video', lines ? `No video plays.${lines}` : 'The document names no video.');
}
