import { sleep } from '../../common/clock.js';
import type { Candidate, Rejection } from '../../format/candidates.js';
import { MetaCastError } from '../../format/error.js';
import { isPassing, probeStatus, type RequestOptions } from '../network/status.js';
import type { Failure } from './source.js';

/** How one try of one candidate ended. */
export interface Outcome extends Failure {
  /** Whether playback got well past where it began, which makes this a new fault and not the old one again. */
  advanced: boolean;
}

export interface Turn {
  candidate: Candidate;
  /** Whether there is no other to go on to, so that a slow server is waited for. */
  isLast: boolean;
  /** Whether no other may have a picture, so that sound alone will do. */
  soundWillDo: boolean;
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
  play: (turn: Turn) => Promise<Outcome>,
  options: RequestOptions,
): Promise<never> {
  const reasons = new Map<string, string>();
  let hopeful = ranked.candidates;
  let roundsLeft = ROUNDS;

  while (hopeful.length) {
    const tries = await playRound(hopeful, play);
    // Only now, so that the next candidate has not had to wait for these answers.
    const statuses = await Promise.all(tries.map(({ candidate }) => probeStatus(candidate.url, options)));

    hopeful = [];
    for (const [index, { candidate, outcome }] of tries.entries()) {
      const status = statuses[index];
      const refused = status !== undefined && status >= 400;
      reasons.set(candidate.url, refused ? `HTTP ${status}` : outcome.reason);
      if (outcome.remedy !== 'none' && (!refused || isPassing(status))) hopeful.push(candidate);
    }

    roundsLeft = tries.some(({ outcome }) => outcome.advanced) ? ROUNDS : roundsLeft - 1;
    if (!roundsLeft || !hopeful.length) break;
    await sleep(options.platform.clock, PAUSE, options.signal);
  }

  for (const { url, reason } of ranked.rejected) reasons.set(url, reason);
  const lines = [...reasons].map(([url, reason]) => `\n${url}: ${reason}`).join('');
  throw new MetaCastError('no-playable-video', lines ? `No video plays.${lines}` : 'The document names no video.');
}

/** A candidate that has only its sound to offer gets another turn after the rest. */
async function playRound(
  candidates: Candidate[],
  play: (turn: Turn) => Promise<Outcome>,
): Promise<{ candidate: Candidate; outcome: Outcome }[]> {
  const tries = [];
  const queue = candidates.map((candidate) => ({ candidate, soundWillDo: false }));
  for (const [index, { candidate, soundWillDo }] of queue.entries()) {
    const isLast = index === queue.length - 1;
    const outcome = await play({ candidate, isLast, soundWillDo: soundWillDo || isLast });
    if (outcome.remedy === 'sound-alone') queue.push({ candidate, soundWillDo: true });
    else tries.push({ candidate, outcome });
  }
  return tries;
}
