// When to ask for more of the file, and for how much, as functions of plain values.
import { sizeOf } from './batch-download.js';
import type { Kept } from './frame.js';
import type { Piece } from './plan.js';

const MEGABYTE = 2 ** 20;

/** The most that one batch may hold, besides what lies before the playhead, which the decoder needs in any case. */
export interface Order {
  seconds: number;
  bytes: number;
}

/** The feed and its video at one instant. */
export interface Supply {
  /** The seconds of kept time, and the bytes, that have been asked for beyond the playhead. */
  ahead: number;
  bytesAhead: number;
  rate: number;
  /** Seconds that an answer may take to begin. */
  roundTrip: number;
  /** Whether the page or the viewer wants more than a first picture. */
  eager: boolean;
  /** Whether the system would rather that nothing were fetched now, as an iPhone says to spare its battery. */
  isDiscouraged: boolean;
  /** Whether the video stands still, though all that was asked for has been appended. */
  isStarving: boolean;
}

/** It is held in memory until it has been appended. At 8 Mbit/s this is 16 s. */
const LARGEST_ORDER = 16 * MEGABYTE;
/** Seconds of a cut that are fetched with what lies around it, since that costs less than another request. */
const SHORT_CUT = 4;

/** Before Play: the first frame, and where that is cheap, enough to play on until the next batch comes. */
const IDLE = { below: 0.5, bytes: MEGABYTE };
/** Seconds in the first batch. At 2× it must outlast two round trips, for the next batch's tables and its samples. */
const FIRST = { least: 2, most: 14, roundTrips: 6 };
/** The same for its tables. From a slow server they reach over the next batch too, which spares that a round trip. */
const FIRST_TABLES = { least: 2, most: 60, roundTrips: 16 };
const STEADY = { below: 60, seconds: 20, belowBytes: 24 * MEGABYTE };
/** Seconds of real time ahead below which the system's advice is not heeded. WebKit withdraws it at 10 s of video. */
const DISCOURAGED_BELOW = 15;
/** At one frame in several seconds, a decoder needs a long look ahead. */
const STARVING = { below: 180, seconds: 8, bytes: MEGABYTE, idleBelowBytes: 4 * MEGABYTE };

const secondsFor = (roundTrip: number, { least, most, roundTrips }: typeof FIRST): number =>
  Math.min(Math.max(roundTrips * roundTrip, least), most);

/** The seconds whose tables are read at a start or after a seek. The first frame waits for them. */
export const firstTables = (roundTrip: number): number => secondsFor(roundTrip, FIRST_TABLES);

/** What to ask for now, if anything. */
export function nextOrder(supply: Supply): Order | undefined {
  const { ahead, bytesAhead, rate, roundTrip, eager, isDiscouraged, isStarving } = supply;
  if (bytesAhead >= STEADY.belowBytes) return undefined;
  if (eager) {
    if (ahead <= 0) return { seconds: secondsFor(roundTrip, FIRST), bytes: LARGEST_ORDER };
    const below = isDiscouraged ? Math.min(DISCOURAGED_BELOW * Math.max(rate, 1), STEADY.below) : STEADY.below;
    if (ahead < below) return { seconds: STEADY.seconds, bytes: LARGEST_ORDER };
  } else if (ahead < IDLE.below) {
    return { seconds: secondsFor(roundTrip, FIRST), bytes: IDLE.bytes };
  }
  const mayFeed = ahead < STARVING.below && (eager || bytesAhead < STARVING.idleBelowBytes);
  return isStarving && mayFeed ? { seconds: STARVING.seconds, bytes: STARVING.bytes } : undefined;
}

/**
 * Takes from the plan the pieces that are fetched together. A batch ends before a long cut, so that it does not wait for
 * the tables of the far side.
 */
export async function takeBatch(
  plan: AsyncIterator<Piece, void>,
  order: Order,
  { position, kept }: { position: number; kept: Kept[] },
  signal: AbortSignal,
): Promise<Piece[]> {
  const pieces: Piece[] = [];
  let [size, sizeAhead] = [0, 0];
  for (;;) {
    // After a seek, the tables of the place that was left would take requests from the new one.
    signal.throwIfAborted();
    const { value: piece } = await plan.next();
    if (!piece) break;
    pieces.push(piece);
    size += sizeOf(piece);
    if (piece.to > position) sizeAhead += sizeOf(piece);
    const seconds = piece.to - Math.max(pieces[0]!.from, position);
    const isFull = seconds >= order.seconds || sizeAhead >= order.bytes || size >= LARGEST_ORDER;
    const goesOnAt = kept.find(({ to }) => to > piece.to)?.from ?? Infinity;
    if (isFull || goesOnAt > piece.to + SHORT_CUT) break;
  }
  return pieces;
}
