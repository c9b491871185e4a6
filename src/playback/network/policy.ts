// The one policy for faults of the network: what kinds there are, and when each is tried again.

export type FaultKind =
  /** No answer in time, a reset, offline, 408, 429 or 5xx. The same request may well succeed a little later. */
  | 'passing'
  /** Any other status from 400 up. Only a fresh address can help. */
  | 'refused'
  /** The browser does not say why: an import has failed, CORS hides the status, or a file that is there is of no use. */
  | 'unclear';

export interface Fault {
  kind: FaultKind;
  /** Seconds that the server has asked to be left alone. */
  retryAfter?: number;
}

export const PASSING: Fault = { kind: 'passing' };
export const REFUSED: Fault = { kind: 'refused' };
export const UNCLEAR: Fault = { kind: 'unclear' };

/** Seconds that a server may send nothing before its request is given up. */
export const PATIENCE = 15;
/** The same for a first try that costs little to make again, as a range of a file or a slide does. */
export const FIRST_PATIENCE = 5;
/** Seconds of standstill after which the viewer is told. */
export const TELL_AFTER = 4;
/** Seconds of standstill for which a video that has played keeps its turn, so that an outage changes nothing for good. */
export const KEEP_TURN_FOR = 30;
/** Seconds of waiting to play after which an error ends the tries. */
export const GIVE_UP_AFTER = 120;

const FIRST_PAUSE = 0.25;
/** While the viewer waits, each pause is only this much longer than the last, as in Chromium's own playback. */
const AWAITED_STEP = 0.05;
const LONGEST_PAUSE = 30;
const LONGEST_RETRY_AFTER = 60;
const UNCLEAR_PAUSES = [FIRST_PAUSE, 1];

/** The fault that a status from 400 up stands for. `retryAfter` is the header, in seconds or as a date. */
export function faultOfStatus(status: number, retryAfter?: string | null): Fault {
  if (status < 500 && status !== 408 && status !== 429) return REFUSED;
  if (!retryAfter) return PASSING;
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
  return seconds > 0 ? { kind: 'passing', retryAfter: Math.min(seconds, LONGEST_RETRY_AFTER) } : PASSING;
}

/** Seconds before the next try, when faults of this kind have ended `before` earlier ones. None if the tries are over. */
export function pauseAfter(kind: FaultKind, before: number, isAwaited: boolean): number | undefined {
  if (kind === 'refused') return undefined;
  if (kind === 'unclear') return UNCLEAR_PAUSES[before];
  return Math.min(isAwaited ? FIRST_PAUSE + AWAITED_STEP * before : FIRST_PAUSE * 2 ** before, LONGEST_PAUSE);
}

export class FetchFailure extends Error {
  constructor(
    message: string,
    readonly fault: Fault,
    /** Where redirects had led. */
    readonly url: string,
  ) {
    super(message);
  }
}

/** For an answer with a status from 400 up. */
export function failureOfAnswer(response: Response, url: string): FetchFailure {
  const { status, headers, redirected } = response;
  const fault = faultOfStatus(status, headers.get('retry-after'));
  return new FetchFailure(`HTTP ${status}.`, fault, redirected ? response.url : url);
}

/** An error's message, to stand after an address. */
export const reasonOf = ({ message }: Error): string => message.replace(/\.$/, '');

/** A failed import throws a `TypeError`. Any other error is no fault of the network, and another try would not help. */
export function faultOf(cause: unknown): Fault {
  if (cause instanceof FetchFailure) return cause.fault;
  return cause instanceof TypeError ? UNCLEAR : REFUSED;
}
