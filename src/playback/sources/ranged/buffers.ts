import { listen, until } from '../../../common/scope.js';
import type { BatchDownload } from './batch-download.js';
import { writeFragment, writeHeader } from './fragments.js';
import type { Movie } from './movie.js';
import type { Frames } from './plan.js';
import type { Track } from './track.js';

/** A Media Source with a buffer for each track. Times are on the file's clock. It does one thing at a time, in order. */
export class Buffers {
  readonly #source: MediaSource;
  readonly #movie: Movie;
  readonly #signal: AbortSignal;
  readonly #buffers = new Map<Track, SourceBuffer>();
  #queue: Promise<unknown> = Promise.resolve();

  /** The video has its metadata soon after. `source` must be open. */
  static async open(source: MediaSource, movie: Movie, signal: AbortSignal): Promise<Buffers> {
    const buffers = new Buffers(source, movie, signal);
    await buffers.#update((buffer, track) => buffer.appendBuffer(writeHeader(track)));
    return buffers;
  }

  private constructor(source: MediaSource, movie: Movie, signal: AbortSignal) {
    this.#source = source;
    this.#movie = movie;
    this.#signal = signal;
    source.duration = movie.duration + movie.origin;
    for (const track of [movie.picture, movie.sound]) {
      if (track) this.#buffers.set(track, source.addSourceBuffer(track.mimeType));
    }
  }

  /** Whether the system would rather that nothing were fetched now. Only a managed source says so. */
  get discouragesFetching(): boolean {
    return 'streaming' in this.#source && !this.#source.streaming;
  }

  /** Calls back when a managed source wants data again, or may have dropped some. */
  watchSystem(listener: () => void, signal: AbortSignal): void {
    listen(this.#source, 'startstreaming', listener, signal);
    for (const buffer of this.#buffers.values()) listen(buffer, 'bufferedchange', listener, signal);
  }

  /** Appends these frames when their bytes have come, unless the signal has aborted by then. */
  async append(frames: Frames, download: BatchDownload, signal: AbortSignal): Promise<void> {
    const movie = this.#movie;
    const [picture, sound] = await Promise.all([download.fill(frames.picture), download.fill(frames.sound)]);
    signal.throwIfAborted();
    if (picture.some(({ key, bytes }) => key && !movie.picture!.startsAfresh(bytes))) {
      throw new Error('its keyframes are not all places to start from');
    }
    await this.#update((buffer, track) => {
      const own = track === movie.picture ? picture : sound;
      if (own.length) buffer.appendBuffer(writeFragment(track, own, movie.origin));
    });
  }

  /** A buffer also drops what follows, up to its next keyframe. */
  removeBefore(time: number): Promise<void> {
    return this.#update((buffer) => buffer.buffered.length && buffer.remove(0, time + this.#movie.origin));
  }

  /** Says that the file's last frames have been appended, so that the video plays them out and ends. */
  finish(): Promise<void> {
    return this.#update(() => this.#source.readyState === 'open' && this.#source.endOfStream());
  }

  #update(change: (buffer: SourceBuffer, track: Track) => unknown): Promise<void> {
    const changeOne = ([track, buffer]: [Track, SourceBuffer]): Promise<void> =>
      until(this.#signal, (done, scope) => {
        change(buffer, track);
        // An append that fails also ends, and the video reports the error.
        if (buffer.updating) listen(buffer, 'updateend', () => done(), scope);
        else done();
      });
    const update = this.#queue.then(async () => void (await Promise.all([...this.#buffers].map(changeOne))));
    this.#queue = Promise.allSettled([update]);
    return update;
  }
}
