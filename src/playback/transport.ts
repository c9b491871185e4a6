import { batch } from '@preact/signals-core';
import { clamp, type EditedTime } from '../format/timeline/timeline.js';
import { Cutter } from './cuts/cutter.js';
import type { VideoClock } from './cuts/video-clock.js';
import type { PlayerEvents } from './events.js';
import { mustPlayBeforeMetadata } from './quirks/ios-early-play.js';
import { isEcho, noteSeeked, pauseVideo } from './quirks/webkit-pause.js';
import { couldPlay, hasData } from './quirks/webkit-stall.js';
import { editedRanges, type Range } from './ranges.js';
import { reactive, Trigger } from '../common/reactive.js';
import { Alarm, ignore, listen } from '../common/scope.js';
import { hasSource, type LoadFields, type PlayFields } from './state.js';
import type { VideoSurface } from './video-surface.js';

/** Seconds that crossing a cut, or being held, may take before it counts as waiting. */
const CROSSING_GRACE = 0.3;

/** Told when the server does not let the video go where it should. If that is `fatal`, it cannot go on elsewhere. */
type OnUnreachable = (fatal: boolean) => void;

/** A media element's state and events on the edited clock. It outlives each source, and works before there is one. */
export class Transport {
  /** Whether it was a fault that stopped playback, and not the viewer. */
  interrupted = false;

  readonly #state: PlayFields & Readonly<LoadFields>;
  readonly #surface: VideoSurface;
  readonly #events: PlayerEvents;
  readonly #loops: () => boolean;
  readonly #moved = new Trigger();
  readonly #downloaded = new Trigger();
  /** There is a cutter while a source's metadata is loaded. */
  readonly #link = reactive<{ cutter: Cutter | undefined }>({ cutter: undefined });
  /** Whether the page has had `canplay` since the video last lacked data. */
  #announcedReady = false;
  /** The position while there is no cutter. One that was `saved` may lie beyond an edit that has become shorter. */
  #place?: { time: EditedTime; saved: boolean };
  /** Whether the video stands still for the sake of a second picture. */
  #held = false;
  readonly #longHold = new Alarm();
  #pendingPlays: { resolve(): void; reject(reason: unknown): void }[] = [];

  constructor(
    state: PlayFields & Readonly<LoadFields>,
    surface: VideoSurface,
    events: PlayerEvents,
    loops: () => boolean,
  ) {
    this.#loops = loops;
    this.#state = state;
    this.#surface = surface;
    this.#events = events;
  }

  get paused(): boolean {
    return this.#state.play === 'paused' || this.#state.play === 'ended';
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
    return !!this.#link.cutter?.settled && !video.paused && couldPlay(video);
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

  play(): Promise<void> {
    return new Promise((resolve, reject) => {
      const state = this.#state;
      if (state.play === 'playing') return resolve();
      this.#pendingPlays.push({ resolve, reject });
      if (state.play === 'ended') this.seek(0);
      if (state.play === 'paused') {
        state.play = 'waiting';
        this.#events.emit('play');
        if (this.readyState < HTMLMediaElement.HAVE_FUTURE_DATA || this.#held) this.#events.emit('waiting');
      }
      this.ensurePlaying();
    });
  }

  /** Calls of `play()` that are still pending fail with the reason. */
  pause(reason?: unknown): void {
    this.#stop(this.#state.play === 'ended' ? 'ended' : 'paused', reason);
  }

  /** Pauses because of a fault, and remembers whether to play on once that is mended. */
  interrupt(reason: unknown): void {
    const wasPlaying = !this.paused;
    this.pause(reason);
    this.interrupted = wasPlaying;
  }

  seek(seconds: number): void {
    const state = this.#state;
    const { cutter } = this.#link;
    const duration = state.videoLength === undefined ? undefined : state.programme?.duration;
    const time = clamp(seconds, 0, duration ?? Infinity) as EditedTime;
    // Between two sources there is no cutter, but the page knows nothing of that, and waits for its events.
    const isAnnounced = !!cutter || (hasSource(state.load) && duration !== undefined);
    batch(() => {
      this.#place = { time, saved: false };
      if (state.play === 'ended') state.play = 'paused';
      if (isAnnounced) state.seeking = state.started = true;
      cutter?.seek(time);
      this.#moved.fire();
    });
    if (isAnnounced) this.#events.emit('seeking');
  }

  /** Sets the first position, unless the page has set one. */
  beginAt(seconds: number, saved: boolean): void {
    this.#place ??= { time: seconds as EditedTime, saved };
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
    pauseVideo(this.#surface.video);
    this.#longHold.set(CROSSING_GRACE, () => this.#announceWaiting());
  }

  /** Sets the video going if it should be. */
  ensurePlaying(): void {
    const { cutter } = this.#link;
    // Where sound is granted only within the gesture, a video that is held is played all the same, and stopped again.
    const mayRun = !this.#held || mustPlayBeforeMetadata();
    const isReady = cutter ? !cutter.awaitsDownload && mayRun : hasSource(this.#state.load) && mustPlayBeforeMetadata();
    if (this.paused || !isReady || cutter?.hasEnded) return;
    this.#surface.video.play().catch((reason: Error) => {
      // Any other refusal comes from a source that failed or was replaced, and the next one is played in its place.
      if (reason.name === 'NotAllowedError') this.pause(reason);
    });
  }

  setClock(clock: VideoClock): void {
    this.#link.cutter?.setClock(clock);
  }

  /** Takes charge of a source whose metadata has loaded, or learns its new length. */
  connect(clock: VideoClock, onUnreachable: OnUnreachable, signal: AbortSignal): void {
    const { duration } = clock.timeline;
    this.setClock(clock);
    if (this.#link.cutter) return;
    const outgrown = this.#place?.saved && this.position >= duration;
    const time = (outgrown ? 0 : Math.min(this.position, duration)) as EditedTime;
    const { video, cover } = this.#surface;
    const cutter: Cutter = new Cutter(video, cover, clock, signal, {
      moved: () => this.#moved.fire(),
      silence: (silenced) => this.#surface.silence(silenced),
      landed: () => this.#onLanded(cutter),
      ended: () => this.#onEnded(cutter),
      strayed: (to) => this.seek(to),
      unreachable: (stay) => {
        this.#state.refusedSeeks++;
        onUnreachable(stay === undefined);
        if (stay !== undefined) cutter.seek(stay);
      },
    });
    this.#announcedReady = false;
    this.#followVideo(cutter, signal);
    cutter.seek(time);
    this.#link.cutter = cutter;
  }

  /** Lets go of the source, and keeps the position and the picture for the next one. */
  disconnect(): void {
    const { cutter } = this.#link;
    if (!cutter) return;
    this.#place = { time: this.position, saved: false };
    cutter.holdPicture();
    this.#link.cutter = undefined;
    if (this.paused) return;
    this.#state.play = 'waiting';
    this.#events.emit('waiting');
  }

  #stop(play: 'paused' | 'ended', reason: unknown = new DOMException('Playback was stopped.', 'AbortError')): void {
    const wasPaused = this.paused;
    pauseVideo(this.#surface.video);
    this.interrupted = false;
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
    const on = (types: string, listener: (event: Event) => void): void => listen(video, types, listener, signal);
    const slowCrossing = new Alarm(signal);
    on('waiting', () => {
      if (cutter.crossing) slowCrossing.set(CROSSING_GRACE, () => this.#onWaiting());
      else this.#onWaiting();
    });
    on('canplay playing', () => this.#announceReady(cutter));
    on('playing', () => this.#onPlaying(cutter));
    on('progress seeked', () => this.#downloaded.fire());
    on('seeked', () => noteSeeked(video));
    on('timeupdate', () => {
      if (this.#state.play === 'playing') this.#events.emit('timeupdate');
    });
    // The picture-in-picture window, a headset or the system may play and pause the video without asking us.
    on('play', (event) => {
      if (video.paused) return;
      if (isEcho(video, event) && (this.paused || cutter.awaitsDownload)) video.pause();
      else if (this.paused) this.play().catch(ignore);
      if (this.#held) pauseVideo(video);
    });
    on('pause', (event) => {
      if (!video.paused || video.ended || video.error || cutter.awaitsDownload || this.#held) return;
      if (isEcho(video, event)) this.ensurePlaying();
      else this.pause();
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
    else if (this.#held) pauseVideo(this.#surface.video);
    else if (this.#surface.video.paused) this.ensurePlaying();
    else this.#onPlaying(cutter);
  }

  #onEnded(cutter: Cutter): void {
    const { duration } = cutter.timeline;
    if (this.#state.play === 'ended') return;
    if (this.#loops() && !this.paused) return this.seek(0);
    const offTheLastFrame = cutter.position < duration && !this.#surface.video.ended;
    this.#stop('ended');
    // This puts the very last kept frame up, whether the video stopped short of it or ran past it.
    if (offTheLastFrame) cutter.seek(duration);
    this.#events.emit('ended');
  }
}
