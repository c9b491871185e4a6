import { Alarm } from '../../../common/clock.js';
import { listen } from '../../../common/scope.js';
import type { SourceTime, Timeline } from '../../../format/timeline/timeline.js';
import { listRanges } from '../../../common/ranges.js';
import type { SourceRequest } from '../source.js';
import type { Kept } from './frame.js';
import type { Movie } from './movie.js';
import { keptOf } from './plan.js';
import { liesIn } from './stock.js';

/** Seconds that the player may take to move a new video to the start. */
const START_WAIT = 1;
/** Seconds before the end of the kept time that stand for the end itself. */
const LAST_INSTANT = 0.001;
/** Seconds: Firefox allows half of one, and Chromium twice the longest frame. */
const SEEK_TOLERANCE = 30;

/**
 * Where the video is on the file's clock, and what it is doing. It fires `jump` when that place may be a new one, and
 * `preload` when it may have become eager.
 */
export class Playhead extends EventTarget {
  readonly video: HTMLVideoElement;
  readonly kept: Kept[];
  readonly #timeline: Timeline;
  readonly #origin: number;
  /** Where the video is about to be moved to, once it has its metadata. */
  #start?: number;
  #played = false;

  constructor({ video, timeline, start, platform, signal }: SourceRequest, movie: Movie) {
    super();
    this.video = video;
    this.kept = keptOf(timeline.segments, movie);
    this.#timeline = timeline;
    this.#origin = movie.origin;
    if (this.kept.some(({ to }) => start < to)) this.#start = start;

    const jump = (): void => {
      this.#start = undefined;
      startWait.clear();
      this.dispatchEvent(new Event('jump'));
    };
    const startWait = new Alarm(platform.clock, signal);
    listen(video, 'seeking', jump, signal);
    listen(video, 'loadedmetadata', () => this.#start !== undefined && startWait.set(START_WAIT, jump), signal);
    listen(video, 'play', () => (this.#played = true), signal);
  }

  /** The kept time that the video is at, or will go on from. */
  get position(): number {
    const time = this.#start ?? this.video.currentTime - this.#origin;
    const stretch = this.kept.find(({ to }) => time < to);
    return stretch ? Math.max(time, stretch.from) : (this.kept.at(-1)?.to ?? 0) - LAST_INSTANT;
  }

  /** Whether the page or the viewer wants more than a first picture. */
  get eager(): boolean {
    return this.#played || !this.video.paused || this.video.preload === 'auto';
  }

  /** What the browser says that it holds, on the file's clock. */
  get buffered(): Kept[] {
    return listRanges(this.video.buffered).map(([from, to]) => ({ from: from - this.#origin, to: to - this.#origin }));
  }

  get isBuffered(): boolean {
    const { position } = this;
    return liesIn(this.buffered, { from: position, to: position });
  }

  /** Whether the buffers begin so soon after the playhead that a browser may take their first frame for the one it seeks. */
  get isJustBeforeBuffers(): boolean {
    const { currentTime, buffered } = this.video;
    return listRanges(buffered).some(([from]) => from > currentTime && from < currentTime + SEEK_TOLERANCE);
  }

  notePreloadChange(): void {
    this.dispatchEvent(new Event('preload'));
  }

  /** Seconds of kept time up to a time on the file's clock; negative if it lies behind. */
  distanceTo(time: number): number {
    return this.#timeline.toEdited(time as SourceTime) - this.#timeline.toEdited(this.position as SourceTime);
  }
}
