import { sizeOf } from './batch-download.js';
import type { Kept } from './frame.js';
import type { Piece } from './plan.js';

/** Seconds by which a browser's account of its buffers may fall short. */
const BUFFERED_SLACK = 0.1;
/** Seconds that are on their way and are sooner waited for than a new request. */
const WORTH_WAITING = 1;

interface Item extends Kept {
  size: number;
  /** Where decoding can begin in it, if anywhere. */
  entry?: number;
  /** Only what the browser has once said that it holds can count as dropped. */
  state: 'asked' | 'appended' | 'seen';
}

export const liesIn = (ranges: Kept[], { from, to }: Kept): boolean =>
  ranges.some((range) => range.from - BUFFERED_SLACK <= from && to <= range.to + BUFFERED_SLACK);

/** A feed's account of the pieces that are in the buffers or on their way, in order. Times are on the file's clock. */
export class Stock {
  readonly #start: number;
  readonly #hasPicture: boolean;
  #items: Item[] = [];

  constructor(start: number, hasPicture: boolean) {
    this.#start = start;
    this.#hasPicture = hasPicture;
  }

  /** How far the pieces reach that have been asked for, and those that have been appended. */
  get askedTo(): number {
    return Math.max(this.#items.at(-1)?.to ?? 0, this.#start);
  }

  get appendedTo(): number {
    return this.#items.find(({ state }) => state === 'asked')?.from ?? this.askedTo;
  }

  get isEmpty(): boolean {
    return !this.#items.length;
  }

  /** Whether anything is on its way. */
  get isExpecting(): boolean {
    return this.#items.at(-1)?.state === 'asked';
  }

  noteAsked(pieces: Piece[]): void {
    for (const piece of pieces) {
      const { from, to, picture } = piece;
      // Filler is keyframes too, but lies beyond the piece's end.
      const entry = this.#hasPicture ? picture.find(({ key, time }) => key && time < to)?.time : from;
      this.#items.push({ from, to, size: sizeOf(piece), entry, state: 'asked' });
    }
  }

  /** So many more of the pieces have been appended. */
  noteAppended(count: number): void {
    const first = this.#items.findIndex(({ state }) => state === 'asked');
    for (const item of this.#items.slice(first, first + count)) item.state = 'appended';
  }

  noteBuffered(buffered: Kept[]): void {
    for (const item of this.#items) {
      if (item.state === 'appended' && liesIn(buffered, item)) item.state = 'seen';
    }
  }

  bytesAfter(position: number): number {
    return this.#items.reduce((sum, { to, size }) => sum + (to > position ? size : 0), 0);
  }

  /** Where the first piece after a position begins that the browser has dropped, and where its decoding does. */
  firstDropped(position: number, buffered: Kept[]): { from: number; entry: number } | undefined {
    const dropped = this.#items.find((item) => item.to > position && item.state === 'seen' && !liesIn(buffered, item));
    return dropped && { from: dropped.from, entry: this.#lastEntry(({ from }) => from <= dropped.from)?.entry ?? 0 };
  }

  /** Whether a position is in the buffers, or comes no later this way than from a fresh start. */
  covers(position: number, buffered: Kept[]): boolean {
    if (position < (this.#items[0]?.from ?? this.#start)) return false;
    if (position < this.appendedTo) return liesIn(buffered, { from: position, to: position });
    if (position > Math.max(this.askedTo, this.#start + WORTH_WAITING)) return false;
    const freshStart = this.#lastEntry(({ from }) => from <= position)?.from ?? this.#start;
    return freshStart <= this.appendedTo + WORTH_WAITING;
  }

  /** Forgets what lies before the last place to decode from that is old, and returns that place if there was any. */
  forgetOld(isOld: (time: number) => boolean): number | undefined {
    const oldest = this.#lastEntry(({ from }) => isOld(from));
    if (!oldest || oldest === this.#items[0]) return undefined;
    this.#items = this.#items.slice(this.#items.indexOf(oldest));
    return oldest.entry;
  }

  /** The account with which another feed goes on, which fetches everything from a time on again. */
  upTo(time: number): Stock {
    const stock = new Stock(time, this.#hasPicture);
    const again = this.#lastEntry(({ from }) => from <= time);
    stock.#items = again ? this.#items.slice(0, this.#items.indexOf(again)) : [];
    return stock;
  }

  #lastEntry(matches: (item: Item) => boolean): Item | undefined {
    return this.#items.filter((item) => item.entry !== undefined && matches(item)).at(-1);
  }
}
