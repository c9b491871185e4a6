import { Alarm } from '../../../common/clock.js';
import { awaitedLater, listen, until } from '../../../common/scope.js';
import type { Platform } from '../../platform.js';
import { BatchDownload } from './batch-download.js';
import type { Buffers } from './buffers.js';
import type { Kept } from './frame.js';
import type { Movie } from './movie.js';
import { piecesOf, planBatches, reachesEnd, type Batch } from './plan.js';
import type { Playhead } from './playhead.js';
import type { RemoteFile } from './remote-file.js';

/** Seconds of kept time to have ahead before the viewer has pressed play, and after. */
const IDLE_AHEAD = 0.5;
const AHEAD = 60;
/** The same for a video that still waits: at one frame in several seconds, a decoder needs a long look ahead. */
const STARVING_AHEAD = 180;
const BYTES_AHEAD = 40 * 2 ** 20;
const BEHIND = 30;
/** Seconds ahead from which there is no hurry. */
const COMFORTABLE = 15;
/** Seconds that are left before the oldest batch, whose first packets of sound came with the one before. */
const REMOVAL_MARGIN = 0.3;
/** Seconds of standstill after which a video is given more, and after which it is given up. */
const STARVING = 0.4;
const STUCK = 8;

export interface FeedParts {
  file: RemoteFile;
  movie: Movie;
  buffers: Buffers;
  playhead: Playhead;
  platform: Platform;
}

interface HeldBatch extends Kept {
  size: number;
  /** Where its decoding begins, unless it depends on the batch before. */
  entry?: number;
}

/** Fills the buffers along the edit from the playhead on, and keeps them to a window around it as it moves. */
export class Feed {
  readonly #parts: FeedParts;
  readonly #signal: AbortSignal;
  readonly #start: number;
  /** What is in the buffers or on its way, in order. */
  readonly #batches: HeldBatch[] = [];
  #appended: number;

  constructor(parts: FeedParts, signal: AbortSignal) {
    this.#parts = parts;
    this.#signal = signal;
    this.#start = this.#appended = parts.playhead.position;
  }

  /** Whether this feed has brought or is bringing what the playhead needs. */
  get coversPlayhead(): boolean {
    const { position, isBuffered } = this.#parts.playhead;
    const from = this.#batches[0]?.from ?? this.#start;
    const to = this.#batches.at(-1)?.to ?? this.#start + IDLE_AHEAD;
    // A browser that is short of memory drops what it likes.
    return position >= from && position <= to && (isBuffered || position >= this.#appended);
  }

  /** Runs until it is aborted; rejects on a failure. */
  async run(): Promise<void> {
    const { file, movie, buffers, playhead } = this.#parts;
    const signal = this.#signal;
    let appending = awaitedLater(this.#clear());

    let last: Batch | undefined;
    for await (const batch of planBatches(movie, playhead.kept, this.#start)) {
      signal.throwIfAborted();
      last = batch;
      const download = new BatchDownload(file, batch, signal);
      const entry = movie.picture ? batch.picture[0]?.time : batch.from;
      this.#batches.push({ from: batch.from, to: batch.to, size: download.size, entry });
      await appending;
      appending = this.#append(batch, download);
      await Promise.race([appending, download.nearlyDone()]);
      if (batch.to === playhead.kept.at(-1)!.to || this.#wantsMore) continue;
      await appending;
      await this.#rest(true);
    }
    await appending;
    signal.throwIfAborted();
    if (last && reachesEnd(last, movie)) await buffers.finish();
    await this.#rest(false);
  }

  async #clear(): Promise<void> {
    const { buffers, playhead } = this.#parts;
    const { video, isJustBeforeBuffers } = playhead;
    const target = video.currentTime;
    await buffers.removeBefore(Infinity);
    if (isJustBeforeBuffers && !this.#signal.aborted) video.currentTime = target;
  }

  get #ahead(): number {
    return this.#parts.playhead.distanceTo(this.#batches.at(-1)!.to);
  }

  get #hasRoom(): boolean {
    const { position } = this.#parts.playhead;
    return this.#batches.reduce((sum, { from, size }) => sum + (from > position ? size : 0), 0) < BYTES_AHEAD;
  }

  get #wantsMore(): boolean {
    return this.#ahead < (this.#parts.playhead.eager ? AHEAD : IDLE_AHEAD) && this.#hasRoom;
  }

  async #append(batch: Batch, download: BatchDownload): Promise<void> {
    const { buffers, playhead } = this.#parts;
    const unhurried = playhead.distanceTo(batch.from) > COMFORTABLE;
    const pieces = unhurried ? [batch] : piecesOf(batch);
    for (const piece of pieces) await buffers.append(piece, download, this.#signal);
    this.#appended = batch.to;
    this.#signal.throwIfAborted();
    await this.#removeOld();
    if (unhurried && !playhead.video.paused) await this.#readTablesAhead();
  }

  async #removeOld(): Promise<void> {
    const { buffers, playhead } = this.#parts;
    const old = this.#batches.filter(({ from, entry }) => entry !== undefined && playhead.distanceTo(from) < -BEHIND);
    const oldest = old.at(-1);
    if (!oldest || oldest === this.#batches[0]) return;
    this.#batches.splice(0, this.#batches.indexOf(oldest));
    if (oldest.entry! > REMOVAL_MARGIN) await buffers.removeBefore(oldest.entry! - REMOVAL_MARGIN);
  }

  /** A far seek needs some tables up to its target, so they are read bit by bit while the link has time. */
  async #readTablesAhead(): Promise<void> {
    const { picture, sound } = this.#parts.movie;
    await Promise.all([picture?.table.readAhead(), sound?.table.readAhead()]);
  }

  /** Waits until another batch is wanted, if there are more. Throws if the video stands still with all that it can be given. */
  async #rest(more: boolean): Promise<void> {
    const { playhead, platform } = this.#parts;
    const { video } = playhead;
    const stuck = await until<boolean>(this.#signal, (done, scope) => {
      const alarm = new Alarm(platform.clock, scope);
      const check = (): void => {
        if (more && this.#wantsMore) return done(false);
        const canGive = more && this.#ahead < STARVING_AHEAD && this.#hasRoom;
        const { currentTime } = video;
        alarm.set(canGive ? STARVING : STUCK, () => {
          if (video.currentTime !== currentTime || video.ended) return;
          const waits = video.seeking || video.readyState < video.HAVE_CURRENT_DATA || !video.paused;
          if (canGive && (waits || video.readyState < video.HAVE_FUTURE_DATA)) done(false);
          // Browsers may suspend a video that no one sees.
          else if (waits && !platform.display.hidden) done(true);
        });
      };
      listen(video, 'timeupdate play seeking waiting', check, scope);
      listen(playhead, 'preload', check, scope);
      check();
    });
    if (stuck) throw new Error('the browser does not play what it was given');
  }
}
