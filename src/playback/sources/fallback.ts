import type { Candidate, Rejection } from '../../format/candidates.js';
import { MetaCastError } from '../../format/error.js';
import { KEEP_TURN_FOR, PASSING, PATIENCE, REFUSED, type Fault, type FaultKind } from '../network/policy.js';
import { probe, type RequestOptions } from '../network/probe.js';
import type { Tries } from '../network/retry.js';
import { NO_DATA, type Failure, type Source } from './source.js';

/** How one try of one candidate ended. */
export interface Outcome {
  failure: Failure;
  /** Whether its metadata had loaded. */
  opened: boolean;
  /** Seconds between where it began and where it has failed. */
  moved: number;
}

export interface Turn {
  candidate: Candidate;
  /** Whether there is no other to go on to. */
  isOnly: boolean;
  /** Whether no other may have a picture, so that sound alone will do. */
  soundWillDo: boolean;
  /** Seconds that it may send nothing. They double each time, so that even the slowest server gets to answer. */
  patience: number;
}

export interface Lineup {
  rank(): { candidates: Candidate[]; rejected: Rejection[] };
  /** Plays one candidate, and resolves when it has failed. */
  play(turn: Turn): Promise<Outcome>;
  newTries(): Tries;
  /** Reads the document again, which may hold fresh signed addresses by now. */
  readAgain(): Promise<void>;
  onFault?(url: string, reason: string): void;
}

/** What has become of one address. */
interface History {
  tries: Tries;
  patience: number;
  reason?: string;
  isLost?: boolean;
}

/** Seconds that playback must have moved for a source's fault to count as a new one. */
const PROGRESS_THAT_COUNTS = 10;
/** A server that signs anew for each reading of the document must not keep a broken video going round for ever. */
const MOST_READINGS: Record<FaultKind, number> = { passing: 0, unclear: 1, refused: 3 };

/** Whether a source that has had no data for `seconds` has to give way. One that makes its requests again is given longer. */
export function hasHadItsTime(turn: Turn, seconds: number, source: Source | undefined, opened: boolean): boolean {
  if (!source?.triesAgain) return seconds >= turn.patience;
  return !turn.isOnly && seconds >= (opened ? KEEP_TURN_FOR : turn.patience);
}

/** Gives the candidates their turns, round after round, for as long as the policy for faults has tries for any. */
export class Fallback {
  readonly #lineup: Lineup;
  readonly #options: RequestOptions;
  readonly #histories = new Map<string, History>();
  /** The candidate that has opened last. It comes first, and for a while alone. */
  #favourite?: { url: string; keepsTurnUntil: number };
  #readingsSinceAdvance = 0;

  constructor(lineup: Lineup, options: RequestOptions) {
    this.#lineup = lineup;
    this.#options = options;
  }

  /** Each address, with why it has failed. */
  get reasons(): string[] {
    const failed = [...this.#histories].map(([url, { reason = NO_DATA.reason }]) => ({ url, reason }));
    return [...failed, ...this.#lineup.rank().rejected].map(({ url, reason }) => `${url}: ${reason}`);
  }

  get error(): MetaCastError {
    const { reasons } = this;
    const message = reasons.length ? ['No video plays.', ...reasons].join('\n') : 'The document names no video.';
    return new MetaCastError('no-playable-video', message);
  }

  /** @throws {MetaCastError} `no-playable-video`, when none is left. */
  async run(): Promise<never> {
    for (let hopeful = this.#hopeful(); hopeful.length; hopeful = this.#hopeful()) {
      const faults = await this.#playRound(hopeful);
      if ([...faults.values()].some(({ kind }) => this.#readingsSinceAdvance < MOST_READINGS[kind])) {
        this.#readingsSinceAdvance++;
        await this.#lineup.readAgain();
      }
      const pauses = [...faults].flatMap(([history, fault]) => {
        const pause = history.tries.after(fault, this.#options.signal);
        history.isLost = !pause;
        return pause ?? [];
      });
      await Promise.all(pauses);
    }
    throw this.error;
  }

  /** Keeps the reason for the error, since a source that tries again does not end with it. */
  noteFault(url: string, reason: string): void {
    this.#historyOf(url).reason = reason;
    this.#lineup.onFault?.(url, reason);
  }

  #historyOf(url: string): History {
    const history = this.#histories.get(url) ?? { tries: this.#lineup.newTries(), patience: PATIENCE };
    this.#histories.set(url, history);
    return history;
  }

  /** A screen capture may have no sound, so it does not stand in for a camera that may yet come back. */
  #hopeful(): Candidate[] {
    const left = this.#lineup.rank().candidates.filter(({ url }) => !this.#histories.get(url)?.isLost);
    const cameras = left.filter(({ screenCapture }) => !screenCapture);
    const isFavourite = ({ url }: Candidate): number => Number(url === this.#favourite?.url);
    return (cameras.length ? cameras : left).sort((one, other) => isFavourite(other) - isFavourite(one));
  }

  /** A candidate that has only its sound to offer gets another turn after the rest. */
  async #playRound(candidates: Candidate[]): Promise<Map<History, Fault>> {
    const verdicts = new Map<History, () => Promise<Fault>>();
    const queue = candidates.map((candidate) => ({ candidate, soundWillDo: false }));
    for (const [index, { candidate, soundWillDo }] of queue.entries()) {
      const { url } = candidate;
      const history = this.#historyOf(url);
      const outcome = await this.#lineup.play({
        candidate,
        isOnly: candidates.length === 1,
        soundWillDo: soundWillDo || index === queue.length - 1,
        patience: history.patience,
      });
      if (outcome.failure.remedy === 'sound-alone') {
        queue.push({ candidate, soundWillDo: true });
        continue;
      }
      this.#record(url, outcome);
      // The server is asked why only when that matters, so that the next candidate does not wait for the answer.
      let verdict: Promise<Fault> | undefined;
      const judge = (): Promise<Fault> => (verdict ??= this.#judge(url, outcome));
      verdicts.set(history, judge);
      const isCutOff = outcome.failure.isBroken || !outcome.opened;
      if (this.#keepsTurn(url) && (isCutOff || (await judge()).kind !== 'unclear')) break;
    }
    return new Map(await Promise.all([...verdicts].map(async ([history, judge]) => [history, await judge()] as const)));
  }

  #record(url: string, { failure, opened, moved }: Outcome): void {
    const advanced = opened && Math.abs(moved) > PROGRESS_THAT_COUNTS;
    const history = this.#historyOf(url);
    if (advanced) {
      history.tries.reset();
      history.patience = PATIENCE;
      this.#readingsSinceAdvance = 0;
    }
    const hasFavourite = this.#favourite && !this.#historyOf(this.#favourite.url).isLost;
    if (advanced || (opened && !hasFavourite)) {
      const left = KEEP_TURN_FOR - (failure.silence ?? 0);
      this.#favourite = { url, keepsTurnUntil: this.#options.platform.clock.now() + left };
    }
    if (failure.silence) history.patience *= 2;
    // That a server is silent says less than what it has answered before.
    if (!failure.silence || !history.reason) this.noteFault(url, failure.reason);
  }

  #keepsTurn(url: string): boolean {
    return url === this.#favourite?.url && this.#options.platform.clock.now() < this.#favourite.keepsTurnUntil;
  }

  async #judge(url: string, { failure, opened }: Outcome): Promise<Fault> {
    if (failure.remedy === 'none') return REFUSED;
    if (failure.fault) return failure.fault;
    const { status, ...fault } = await probe(url, this.#options);
    if (status && status >= 400) this.noteFault(url, `HTTP ${status}`);
    // CORS hides the status. A file that has opened before, and now does not, is most likely met with a 503.
    const hasOpenedBefore = !opened && url === this.#favourite?.url;
    return fault.kind === 'unclear' && !status && hasOpenedBefore ? PASSING : fault;
  }
}
