import { clamp, type EditedTime, type SourceTime, type Timeline } from '../format/timeline/timeline.js';
import type { Bus } from './bus.js';
import { Cutter } from './cuts/cutter.js';
import type { Picture } from './video-surface.js';
import { listRanges, type Range } from './ranges.js';
import { Alarm, ignore, listen } from './scope.js';
import { hasData } from './quirks/webkit-stall.js';

/** Seconds that crossing a cut may take before it counts as waiting. */
const SEAMLESS = 0.3;
/** Milliseconds after our own pause in which a video that plays by itself is at fault: WebKitGTK finishes a slow start. */
const REBOUND = 500;

/** A media element's state and events on the edited clock. It outlives each source, and works before there is one. */
export class Transport {
  paused = true;
  ended = false;
  seeking = false;
  loop = false;
  /** Whether the picture moves; false while it is paused or waits for data. */
  flowing = false;
  /** Whether the viewer has played or sought yet. */
  started = false;
  /** Whether it was a fault that stopped playback, and not the viewer. */
  interrupted = false;

  readonly #picture: Picture;
  readonly #bus: Bus;
  #cutter?: Cutter;
  /** The position while there is no source. */
  #place?: EditedTime;
  /** Whether that is a saved position, which an edit that has become shorter may have left behind. */
  #saved = false;
  /** The length of the last source. */
  #length = Infinity;
  #reboundEnds = 0;
  #promises: { resolve(): void; reject(reason: unknown): void }[] = [];

  constructor(picture: Picture, bus: Bus) {
    this.#picture = picture;
    this.#bus = bus;
  }

  get position(): EditedTime {
    const cutter = this.#cutter;
    return (cutter && (this.ended ? cutter.timeline.duration : cutter.position)) ?? this.#place ?? (0 as EditedTime);
  }

  /** Whether the video is on its way to a position, and needs the link for itself. */
  get arriving(): boolean {
    return this.#cutter?.settled === false;
  }

  get readyState(): number {
    return this.#cutter ? Math.max(this.#picture.video.readyState, this.flowing ? 3 : 1) : 0;
  }

  get buffered(): Range[] {
    const timeline = this.#cutter?.timeline;
    const ranges: Range[] = [];
    for (const range of timeline ? listRanges(this.#picture.video.buffered) : []) {
      const [start, end] = range.map((time) => timeline!.toEdited(time as SourceTime)) as number[] as Range;
      const last = ranges.at(-1);
      if (last && start <= last[1]) last[1] = end;
      else if (start < end) ranges.push([start, end]);
    }
    return ranges;
  }

  play(): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.flowing) return resolve();
      this.#promises.push({ resolve, reject });
      if (this.ended) this.seek(0);
      if (this.paused) {
        this.paused = false;
        this.#bus.change('play');
        if (this.readyState < 3) this.#bus.change('waiting');
      }
      if (this.#cutter) this.drive();
    });
  }

  /** Calls of `play()` that are still pending fail with the reason. */
  pause(reason: unknown = new DOMException('Playback was stopped.', 'AbortError')): void {
    const { video } = this.#picture;
    if (!video.paused) this.#reboundEnds = performance.now() + REBOUND;
    video.pause();
    this.interrupted = false;
    for (const promise of this.#promises.splice(0)) promise.reject(reason);
    if (this.paused) return;
    this.paused = true;
    this.flowing = false;
    this.#bus.change('timeupdate', 'pause');
  }

  seek(seconds: number): void {
    const cutter = this.#cutter;
    const time = (this.#place = clamp(seconds, 0, this.#length) as EditedTime);
    this.ended = this.#saved = false;
    if (!cutter) return this.#bus.change();
    this.seeking = this.started = true;
    cutter.seek(time);
    this.#bus.change('seeking');
  }

  /** Sets the first position, unless the page has set one. */
  beginAt(seconds: number, saved: boolean): void {
    this.#saved = saved && this.#place === undefined;
    this.#place ??= seconds as EditedTime;
  }

  /** Forgets the position, for another document. */
  reset(): void {
    this.pause();
    this.#place = undefined;
    this.#length = Infinity;
    this.ended = this.seeking = this.started = false;
  }

  /** Sets the video going if it should be. */
  drive(): void {
    if (this.paused || this.#cutter?.held) return;
    this.#picture.video.play().catch((reason: Error) => {
      // Any other refusal comes from a source that failed or was replaced, and the next one is played in its place.
      if (reason.name === 'NotAllowedError') this.pause(reason);
    });
  }

  /** Takes charge of a source whose metadata has loaded, or learns its new length. */
  connect(timeline: Timeline, onUnreachable: () => void, signal: AbortSignal): void {
    const length = (this.#length = timeline.duration);
    if (this.#cutter) {
      this.#cutter.timeline = timeline;
      return;
    }
    const { video, cover } = this.#picture;
    const time = (this.#saved && this.position >= length ? 0 : Math.min(this.position, length)) as EditedTime;
    this.#saved = false;
    let ready = false;
    const announceReady = (): void => {
      if (ready || !hasData(video) || !cutter.settled) return;
      ready = true;
      this.#bus.change('canplay');
    };
    const cutter: Cutter = (this.#cutter = new Cutter(
      video,
      cover,
      timeline,
      {
        tick: () => this.#bus.tick(),
        hush: (hushed) => this.#picture.hush(hushed),
        ended: () => this.#end(),
        strayed: (to) => this.seek(to),
        landed: () => {
          const sought = this.seeking;
          this.seeking = false;
          if (sought) this.#bus.change('timeupdate', 'seeked');
          else this.#bus.change();
          announceReady();
          if (cutter.position >= cutter.timeline.duration) this.#end();
          else if (video.paused) this.drive();
          else this.#flow();
        },
        unreachable: (stay) => {
          this.#bus.change('no-range');
          if (stay === undefined) onUnreachable();
          else cutter.seek(stay);
        },
      },
      signal,
    ));

    const on = (types: string, listener: (event: Event) => void): void => listen(video, types, listener, signal);
    const slow = new Alarm(signal);
    const wait = (): void => {
      if (!this.flowing || (hasData(video) && !video.seeking)) return;
      this.flowing = ready = false;
      this.#bus.change('waiting');
    };
    on('waiting', () => (cutter.crossing ? slow.set(SEAMLESS, wait) : wait()));
    on('canplay playing', announceReady);
    on('playing', () => this.#flow());
    on('timeupdate', () => this.flowing && this.#bus.tick('timeupdate'));
    // The picture-in-picture window, a headset or the system may play and pause the video behind our back.
    on('play', ({ timeStamp }) => {
      if (!this.paused || video.paused) return;
      if (timeStamp < this.#reboundEnds) video.pause();
      else this.play().catch(ignore);
    });
    on('pause', () => video.paused && !video.ended && !video.error && !cutter.held && this.pause());

    cutter.seek(time);
  }

  /** Lets go of the source, and keeps the position and the picture for the next one. */
  disconnect(): void {
    if (!this.#cutter) return;
    this.#place = this.position;
    this.#cutter.freeze(true);
    this.#picture.hush(false);
    this.#cutter = undefined;
    this.flowing = false;
    if (this.paused) this.#bus.change();
    else this.#bus.change('waiting');
  }

  #flow(): void {
    const { video } = this.#picture;
    if (this.flowing || this.paused || video.paused || !hasData(video) || !this.#cutter?.settled) return;
    this.flowing = this.started = true;
    for (const promise of this.#promises.splice(0)) promise.resolve();
    this.#bus.change('playing');
  }

  #end(): void {
    const cutter = this.#cutter!;
    const { duration } = cutter.timeline;
    if (this.ended) return;
    if (this.loop && !this.paused) return this.seek(0);
    const arriving = cutter.position < duration && !this.#picture.video.ended;
    this.ended = true;
    this.pause();
    // This puts the very last kept frame up, whether the video stopped short of it or ran past it.
    if (arriving) cutter.seek(duration);
    this.#bus.change('ended');
  }
}
