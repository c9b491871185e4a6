import { Alarm } from '../../../common/clock.js';
import { awaitedLater, listen, nextEvent, until } from '../../../common/scope.js';
import type { Platform } from '../../platform.js';
import { BatchDownload } from './batch-download.js';
import type { Buffers } from './buffers.js';
import { firstTables, nextOrder, takeBatch, type Order } from './demand.js';
import type { Movie } from './movie.js';
import { framesOf, planPieces, reachesEnd, type Piece } from './plan.js';
import type { Playhead } from './playhead.js';
import type { Ranges } from './range-reader.js';
import type { RemoteFile } from './remote-file.js';
import type { Stock } from './stock.js';

/** Seconds of kept time that are left in the buffers behind the playhead. */
const BEHIND = 30;
/** Seconds that are left before the oldest piece, whose first packets of sound came with the one before. */
const REMOVAL_MARGIN = 0.3;
/** Seconds ahead from which there is no hurry. */
const UNHURRIED = 8;
/** Pieces that have come are appended together, up to this many. */
const MOST_PIECES = 20;
/** Seconds by which a video is moved to make it decode anew, since Chromium skips a seek to where it is paused. */
const NUDGE = 0.0001;
/** Seconds of standstill after which a video is given more, and after which it is given up. */
const STARVING = 0.4;
const STUCK = 8;

export interface FeedParts {
  ranges: Ranges;
  file: RemoteFile;
  movie: Movie;
  buffers: Buffers;
  playhead: Playhead;
  platform: Platform;
}

/** Fills the buffers along the edit, from where its stock ends. It reads the video and carries out `demand.ts`. */
export class Feed {
  readonly #parts: FeedParts;
  readonly #stock: Stock;
  readonly #onFailure: (cause: unknown) => void;
  readonly #signal: AbortSignal;
  /** Fires `append` after each. */
  readonly #events = new EventTarget();
  /** Resolves when all that has been asked for is in the buffers. */
  #appending: Promise<void> = Promise.resolve();

  constructor(parts: FeedParts, stock: Stock, onFailure: (cause: unknown) => void, signal: AbortSignal) {
    this.#parts = parts;
    this.#stock = stock;
    this.#onFailure = onFailure;
    this.#signal = signal;
  }

  /** With `seeksAnew`, the video is made to decode from the keyframe again, once that has been appended. */
  start({ seeksAnew = false } = {}): void {
    if (this.#stock.isEmpty) this.#enqueue(() => this.#clear());
    if (seeksAnew) this.#seekAfterAppend().catch(this.#onFailure);
    this.#run().catch(this.#onFailure);
  }

  /** Runs until it is aborted; rejects on a failure. */
  async #run(): Promise<void> {
    const { ranges, file, movie, buffers, playhead, platform } = this.#parts;
    const signal = this.#signal;
    const plan = planPieces(movie, playhead.kept, this.#stock.askedTo, firstTables(ranges.roundTrip));

    let pieces: Piece[];
    let last: BatchDownload | undefined;
    let mayAsk: Promise<unknown> = Promise.resolve();
    do {
      const order = await this.#nextOrder();
      if (this.#appendedAhead > UNHURRIED && !playhead.video.paused) await this.#readTablesAhead();
      pieces = await takeBatch(plan, order, playhead, signal);
      await mayAsk;
      signal.throwIfAborted();
      const download = new BatchDownload(file, framesOf(pieces), signal, last);
      // No more than two batches are on their way at once.
      mayAsk = awaitedLater(Promise.all([download.nearlyDone(platform.clock), this.#appending]));
      last = download;
      this.#stock.noteAsked(pieces);
      this.#enqueue(this.#append.bind(this, pieces, download));
      await this.#halfway(mayAsk);
    } while (pieces.length && pieces.at(-1)!.to < playhead.kept.at(-1)!.to);

    await this.#appending;
    signal.throwIfAborted();
    if (reachesEnd(framesOf(pieces), movie)) await buffers.finish();
    await this.#rest(() => undefined);
  }

  #enqueue(work: () => Promise<void>): void {
    this.#appending = this.#appending.then(work);
    this.#appending.catch(this.#onFailure);
  }

  async #clear(): Promise<void> {
    const { buffers, playhead } = this.#parts;
    const { video, isJustBeforeBuffers } = playhead;
    const target = video.currentTime;
    await buffers.removeBefore(Infinity);
    if (isJustBeforeBuffers && !this.#signal.aborted) video.currentTime = target;
  }

  async #seekAfterAppend(): Promise<void> {
    await nextEvent(this.#events, 'append', this.#signal);
    this.#parts.playhead.video.currentTime += NUDGE;
  }

  /** Appends the pieces as their bytes come. */
  async #append(pieces: Piece[], download: BatchDownload): Promise<void> {
    const { buffers, playhead } = this.#parts;
    this.#signal.throwIfAborted();
    await this.#removeOld();
    for (let first = 0, end = 1; first < pieces.length; first = end++) {
      while (end < Math.min(first + MOST_PIECES, pieces.length) && download.has(pieces[end]!)) end++;
      await buffers.append(framesOf(pieces.slice(first, end)), download, this.#signal);
      this.#stock.noteAppended(end - first);
      this.#stock.noteBuffered(playhead.buffered);
      this.#events.dispatchEvent(new Event('append'));
    }
  }

  async #removeOld(): Promise<void> {
    const { buffers, playhead } = this.#parts;
    const oldest = this.#stock.forgetOld((time) => playhead.distanceTo(time) < -BEHIND) ?? 0;
    if (oldest > REMOVAL_MARGIN) await buffers.removeBefore(oldest - REMOVAL_MARGIN);
  }

  /** While the link has time, tables are read in a few large requests, for the minutes to come and for a far seek. */
  async #readTablesAhead(): Promise<void> {
    const { picture, sound } = this.#parts.movie;
    await Promise.all([picture?.table.readAhead(), sound?.table.readAhead()]);
  }

  get #appendedAhead(): number {
    return this.#parts.playhead.distanceTo(this.#stock.appendedTo);
  }

  /** Waits until half of what lies ahead has come, since the next batch's tables would take the link from the first frames. */
  #halfway(nearlyDone: Promise<unknown>): Promise<void> {
    const { playhead } = this.#parts;
    return until(this.#signal, (done, scope) => {
      const check = (): unknown => this.#appendedAhead >= playhead.distanceTo(this.#stock.askedTo) / 2 && done();
      listen(this.#events, 'append', check, scope);
      void Promise.allSettled([nearlyDone]).then(() => done());
      check();
    });
  }

  #nextOrder(): Promise<Order> {
    const { ranges, buffers, playhead } = this.#parts;
    return this.#rest((isStarving) =>
      nextOrder({
        ahead: playhead.distanceTo(this.#stock.askedTo),
        bytesAhead: this.#stock.bytesAfter(playhead.position),
        rate: playhead.video.playbackRate,
        roundTrip: ranges.roundTrip,
        eager: playhead.eager,
        isDiscouraged: buffers.discouragesFetching,
        isStarving,
      }),
    );
  }

  /**
   * Waits until there is an order. Throws if the video stands still with all that it can be given. Time in which
   * anything is on its way does not count, however long the server takes.
   */
  async #rest(decide: (isStarving: boolean) => Order | undefined): Promise<Order> {
    const { buffers, playhead, platform } = this.#parts;
    const { video } = playhead;
    const order = await until<Order | 'stuck'>(this.#signal, (done, scope) => {
      const alarm = new Alarm(platform.clock, scope);
      const check = (): void => {
        const wanted = decide(false);
        if (wanted) return done(wanted);
        if (this.#stock.isExpecting) return alarm.clear();
        const more = decide(true);
        const { currentTime } = video;
        alarm.set(more ? STARVING : STUCK, () => {
          if (video.currentTime !== currentTime || video.ended) return;
          const waits = video.seeking || video.readyState < video.HAVE_CURRENT_DATA || !video.paused;
          if (more && (waits || video.readyState < video.HAVE_FUTURE_DATA)) done(more);
          // Browsers may suspend a video that no one sees.
          else if (waits && !platform.display.hidden) done('stuck');
        });
      };
      listen(video, 'timeupdate play seeking waiting', check, scope);
      listen(playhead, 'preload', check, scope);
      listen(this.#events, 'append', check, scope);
      buffers.watchSystem(check, scope);
      check();
    });
    if (order === 'stuck') throw new Error('the browser does not play what it was given');
    return order;
  }
}
