import { batch } from '@preact/signals-core';
import { Alarm } from '../common/clock.js';
import type { Range } from '../common/ranges.js';
import { reactive, Trigger } from '../common/reactive.js';
import { listen } from '../common/scope.js';
import { clamp, type EditedTime } from '../format/timeline/timeline.js';
import { Cutter, type CutterHooks } from './cuts/cutter.js';
import type { VideoClock } from './cuts/video-clock.js';
import type { PlayerEvents } from './events.js';
import type { Platform } from './platform.js';
import { editedRanges } from './ranges.js';
import { hasSource, type LoadFields, type PlayFields } from './state.js';
import { isPaused, shouldPlayVideo, type Readiness } from './transport-rules.js';
import type { VideoSurface } from './video-surface.js';
import { hasData } from './video.js';

/** Seconds that crossing a cut, or being held, may take before it counts as waiting. */
const CROSSING_GRACE = 0.3;

interface Parts {
  state: PlayFields & Readonly<LoadFields>;
  surface: VideoSurface;
  events: PlayerEvents;
  platform: Platform;
  loops(this: void): boolean;
  /** Playback has reached the end and starts again, so the position is never seen there. */
  onLoop(this: void, end: EditedTime): void;
}

/** What the transport tells the owner of a source. */
export interface SourceFaults {
  /** The server does not let the video go where it should. If that is `fatal`, it cannot go on elsewhere. */
  onUnreachable(fatal: boolean): void;
  /** A move has thrown. */
  onError(cause: unknown): void;
}

/** A media element's state and events on the edited clock. It outlives each source, and works before there is one. */
export class Transport {
  readonly #state: Parts['state'];
  readonly #surface: VideoSurface;
  readonly #events: PlayerEvents;
  readonly #platform: Platform;
  readonly #loops: () => boolean;
  readonly #onLoop: Parts['onLoop'];
  readonly #moved = new Trigger();
  readonly #downloaded = new Trigger();
  readonly #longHold: Alarm;
  /** There is a cutter while a source's metadata is loaded. */
  readonly #link = reactive<{ cutter: Cutter | undefined }>({ cutter: undefined });
  /** The position while there is no cutter. A `tentative` one, such as a saved one, may lie beyond the edit. */
  #place?: { time: EditedTime; tentative: boolean };
  /** Whether the page has had `canplay` since the video last lacked data. */
  #announcedReady = false;
  /** Whether the video stands still for the sake of a second picture. */
  #held = false;
  #interrupted = false;
  #pendingPlays: { resolve(): void; reject(reason: unknown): void }[] = [];

  constructor({ state, surface, events, platform, loops, onLoop }: Parts) {
    this.#state = state;
    this.#surface = surface;
    this.#events = events;
    this.#platform = platform;
    this.#loops = loops;
    this.#onLoop = onLoop;
    this.#longHold = new Alarm(platform.clock);
  }

  /** Whether it was a fault that stopped playback, and not the viewer. */
  get interrupted(): boolean {
    return this.#interrupted;
  }

  get paused(): boolean {
    return isPaused(this.#state.play);
  }

  get position(): EditedTime {
    this.#moved.track();
    const { cutter } = this.#link;
    if (!cutter) return this.#place?.time ?? (0 as EditedTime);
    return this.#state.play === 'ended' ? cutter.timeline.duration : cutter.position;
  }

  /** Whether the video is on its way to a position, and needs the network for itself. */
  get arriving(): boolean {
    this.#moved.track();
    return this.#link.cutter?.settled === false;
  }

  /** Whether the picture moves at this instant, however short the wait that `state.play` passes over. */
  get advancing(): boolean {
    const { video } = this.#surface;
    return !!this.#link.cutter?.settled && !video.paused && hasData(video);
  }

  /** Where the video is, or is on its way to. */
  get destination(): EditedTime {
    return this.#link.cutter?.crossing ? this.#link.cutter.destination : this.position;
  }

  get clockPosition(): EditedTime {
    return this.#link.cutter?.clockPosition ?? this.position;
  }

  get readyState(): number {
    const { video } = this.#surface;
    if (!this.#link.cutter) return video.HAVE_NOTHING;
    return Math.max(video.readyState, this.#state.play === 'playing' ? video.HAVE_FUTURE_DATA : video.HAVE_METADATA);
  }

  get buffered(): Range[] {
    this.#downloaded.track();
    const { cutter } = this.#link;
    return cutter ? editedRanges(this.#surface.video.buffered, cutter.timeline) : [];
  }

  /** Tells those who watch `buffered` that a source has had data. */
  noteData(): void {
    this.#downloaded.fire();
  }

  /** Resolves when the picture moves, and rejects as a video's `play()` does. */
  play(): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#state.play === 'playing') return resolve();
      this.#pendingPlays.push({ resolve, reject });
      this.start();
    });
  }

  /** As `play()`, for a caller that goes by the state. */
  start(): void {
    const state = this.#state;
    if (state.play === 'playing') return;
    if (state.play === 'ended') this.seek(0);
    if (state.play === 'paused') {
      state.play = 'waiting';
      this.#events.emit('play');
      if (this.readyState < this.#surface.video.HAVE_FUTURE_DATA || this.#held) this.#events.emit('waiting');
    }
    this.ensurePlaying();
  }

  /** Calls of `play()` that are still pending fail with the reason. */
  pause(reason?: unknown): void {
    this.#stop(this.#state.play === 'ended' ? 'ended' : 'paused', reason);
  }

  /** Pauses because of a fault, and remembers whether to play on once that is mended. */
  interrupt(reason: unknown): void {
    const wasPlaying = !this.paused;
    this.pause(reason);
    this.#interrupted = wasPlaying;
  }

  seek(seconds: number): void {
    const state = this.#state;
    const { cutter } = this.#link;
    const duration = state.videoLength === undefined ? undefined : state.programme?.duration;
    const time = clamp(seconds, 0, duration ?? Infinity) as EditedTime;
    // Between two sources there is no cutter, but the page knows nothing of that, and waits for its events.
    const isAnnounced = !!cutter || (hasSource(state.load) && duration !== undefined);
    batch(() => {
      this.#place = { time, tentative: false };
      if (state.play === 'ended') state.play = 'paused';
      if (isAnnounced) state.seeking = state.started = true;
      cutter?.seek(time);
      this.#moved.fire();
    });
    if (isAnnounced) this.#events.emit('seeking');
  }

  /** Sets the first position, unless the page has set one. */
  beginAt(seconds: number, tentative: boolean): void {
    this.#place ??= { time: seconds as EditedTime, tentative };
    this.#moved.fire();
  }

  /** Forgets the position, for another document. */
  reset(): void {
    this.#stop('paused');
    this.#place = undefined;
    this.#state.seeking = this.#state.started = false;
    this.#moved.fire();
  }

  /** Keeps the video standing while a second picture lacks data. To the page that is a wait, and no pause. */
  hold(held: boolean): void {
    if (held === this.#held) return;
    this.#held = held;
    this.#longHold.clear();
    if (!held) return this.ensurePlaying();
    this.#surface.video.pause();
    this.#longHold.set(CROSSING_GRACE, () => this.#announceWaiting());
  }

  /** Sets the video going if it should be. */
  ensurePlaying(): void {
    const now = { engine: this.#platform.engine, play: this.#state.play, readiness: this.#readiness, held: this.#held };
    if (shouldPlayVideo(now)) this.#surface.play((reason) => this.pause(reason));
  }

  setClock(clock: VideoClock): void {
    this.#link.cutter?.setClock(clock);
  }

  /** Takes charge of a source whose metadata has loaded, or learns its new length. */
  connect(clock: VideoClock, faults: SourceFaults, signal: AbortSignal): void {
    const { duration } = clock.timeline;
    this.setClock(clock);
    if (this.#link.cutter) return;
    const outgrown = this.#place?.tentative && this.position >= duration;
    const time = (outgrown ? 0 : Math.min(this.position, duration)) as EditedTime;
    const { video, cover } = this.#surface;
    const hooks: CutterHooks = {
      moved: () => this.#moved.fire(),
      mute: (muted) => this.#surface.muteForCut(muted),
      landed: () => this.#onLanded(cutter),
      ended: () => this.#onEnded(cutter),
      strayed: (to) => {
        // A headset's play button rewinds a video that has ended, and the seek may hold it before it says `play`.
        const isPlayed = !video.paused;
        this.seek(to);
        if (isPlayed) this.start();
      },
      unreachable: (stay) => {
        this.#state.refusedSeeks++;
        faults.onUnreachable(stay === undefined);
        if (stay !== undefined) cutter.seek(stay);
      },
      failed: (cause) => faults.onError(cause),
    };
    const cutter = new Cutter({ video, cover, platform: this.#platform }, clock, hooks, signal);
    this.#announcedReady = false;
    this.#followVideo(cutter, signal);
    cutter.seek(time);
    this.#link.cutter = cutter;
  }

  /** Lets go of the source, and keeps the position and the picture for the next one. */
  disconnect(): void {
    const { cutter } = this.#link;
    if (!cutter) return;
    this.#place = { time: this.position, tentative: false };
    this.#link.cutter = undefined;
    if (!this.paused) {
      this.#state.play = 'waiting';
      this.#events.emit('waiting');
    }
    cutter.holdPicture();
  }

  get #readiness(): Readiness {
    const { cutter } = this.#link;
    if (!cutter) return hasSource(this.#state.load) ? 'attaching' : 'no-source';
    if (cutter.awaitsDownload) return 'downloading';
    return cutter.hasEnded ? 'run-out' : 'ready';
  }

  #stop(play: 'paused' | 'ended', reason: unknown = new DOMException('Playback was stopped.', 'AbortError')): void {
    const wasPaused = this.paused;
    this.#surface.video.pause();
    this.#interrupted = false;
    // So little may have been left that the end comes before the picture is seen to move.
    for (const pending of this.#pendingPlays.splice(0)) {
      if (play === 'ended') pending.resolve();
      else pending.reject(reason);
    }
    this.#state.play = play;
    if (!wasPaused) this.#events.emit('timeupdate', 'pause');
  }

  #followVideo(cutter: Cutter, signal: AbortSignal): void {
    const { video } = this.#surface;
    const on = (types: string, listener: () => void): void => listen(video, types, listener, signal);
    const slowCrossing = new Alarm(this.#platform.clock, signal);
    on('waiting', () => {
      if (cutter.crossing) slowCrossing.set(CROSSING_GRACE, () => this.#onWaiting());
      else this.#onWaiting();
    });
    on('canplay playing', () => this.#announceReady(cutter));
    on('playing', () => this.#onPlaying(cutter));
    if (this.#platform.engine.understatesReadyState) on('timeupdate', () => this.#onPlaying(cutter));
    on('progress seeked', () => this.#downloaded.fire());
    on('timeupdate', () => {
      if (this.#state.play === 'playing') this.#events.emit('timeupdate');
    });
    // The picture-in-picture window, a headset or the system may play and pause the video without asking us.
    on('play', () => {
      if (video.paused) return;
      if (this.paused) this.start();
      if (this.#held) video.pause();
    });
    on('pause', () => {
      const isOurs = cutter.awaitsDownload || this.#held;
      if (video.paused && !video.ended && !video.error && !isOurs) this.pause();
    });
  }

  #announceReady(cutter: Cutter): void {
    if (this.#announcedReady || !hasData(this.#surface.video) || !cutter.settled) return;
    this.#announcedReady = true;
    this.#events.emit('canplay');
  }

  #onWaiting(): void {
    const { video } = this.#surface;
    if (this.#state.play !== 'playing' || (hasData(video) && !video.seeking)) return;
    this.#announcedReady = false;
    this.#announceWaiting();
  }

  #announceWaiting(): void {
    if (this.#state.play !== 'playing') return;
    this.#state.play = 'waiting';
    this.#events.emit('waiting');
  }

  #onPlaying(cutter: Cutter): void {
    const { video } = this.#surface;
    if (this.#state.play !== 'waiting' || video.paused || !hasData(video) || !cutter.settled) return;
    this.#state.play = 'playing';
    this.#state.started = true;
    for (const pending of this.#pendingPlays.splice(0)) pending.resolve();
    this.#events.emit('playing');
  }

  #onLanded(cutter: Cutter): void {
    const sought = this.#state.seeking;
    this.#state.seeking = false;
    this.#moved.fire();
    if (sought) this.#events.emit('timeupdate', 'seeked');
    this.#announceReady(cutter);
    if (cutter.position >= cutter.timeline.duration) this.#onEnded(cutter);
    else if (this.#held) this.#surface.video.pause();
    else if (this.#surface.video.paused) this.ensurePlaying();
    else this.#onPlaying(cutter);
  }

  #onEnded(cutter: Cutter): void {
    const { duration } = cutter.timeline;
    if (this.#state.play === 'ended') return;
    if (this.#loops() && !this.paused) {
      this.#onLoop(duration);
      return this.seek(0);
    }
    const hasRunOut = this.#surface.video.ended;
    this.#stop('ended');
    // This puts the very last kept frame up, whether the video stopped short of it or ran past it.
    if (!hasRunOut) cutter.seek(duration);
    this.#events.emit('ended');
  }
}
