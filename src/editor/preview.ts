import { batch, computed, effect, untracked } from '@preact/signals-core';
import { onChange, reactive, Trigger } from '../common/reactive.js';
import { listen } from '../common/scope.js';
import { cutsOf, type Range } from '../format/edit/index.js';
import type { MetaCast } from '../format/model.js';
import { clamp, type EditedTime, type SourceTime, type Timeline } from '../format/timeline/timeline.js';
import { editorSeam, type LocatedCast } from '../player/editor-seam.js';
import { toSourceTime } from './clock.js';
import { FrameRate } from './frame-rate.js';
import { timelineOf } from './outline.js';

/** Seconds by which a paused player may stand beside the time that it was sent to. */
const LANDING_SLACK = 0.1;

/** A stop and a break are no chapter and no slide, so they go whole. */
const withoutCuts = (cast: MetaCast): MetaCast => ({
  ...cast,
  items: cast.items
    .filter(({ editPoint }) => editPoint !== 'stop' && editPoint !== 'break')
    .map((item) => ({ ...item, editPoint: undefined })),
});

/**
 * The real player, seen on the source clock. Paused inside a cut, it is given the document without its cuts, so that
 * every frame of the recording can be looked at. Every getter is a signal.
 */
export class Preview {
  readonly player = document.createElement('metacast-player');
  readonly frames = new FrameRate();

  readonly #playable: () => LocatedCast | undefined;
  readonly #state = reactive({
    position: 0 as SourceTime,
    paused: true,
    ended: false,
    skipsCuts: true,
    length: undefined as number | undefined,
    /** Where playing across a cut ends. */
    stopAt: undefined as number | undefined,
  });
  readonly #second = computed(() => Math.floor(this.position));
  readonly #edit = computed(() => {
    const playable = this.#playable();
    return playable && timelineOf(playable.cast, this.isPrecut ? undefined : this.length);
  });
  readonly #showsCuts = computed(() => {
    const { position, paused, ended, skipsCuts, length, stopAt } = this.#state;
    if (this.isPrecut) return true;
    // Only without the cuts does the player tell the recording's length.
    if (length === undefined || !this.#edit.value || !(skipsCuts || stopAt !== undefined)) return false;
    return (
      !paused || ended || !cutsOf(this.#playable()!.cast).some(({ from, to }) => position >= from && position < to)
    );
  });
  readonly #wanted = computed(() => {
    const playable = this.#playable();
    return !playable || this.#showsCuts.value ? playable : { ...playable, cast: withoutCuts(playable.cast) };
  });
  readonly #sought = new Trigger();
  /** What the player has, and what is cut there. */
  #given?: { located: LocatedCast; timeline: Timeline | undefined };
  #mustSeek = false;
  #animationFrame = 0;

  constructor(playable: () => LocatedCast | undefined) {
    this.#playable = playable;
    this.player.toggleAttribute('fill', true);
    onChange(
      () => JSON.stringify([playable()?.cast.videos, playable()?.base]),
      () => {
        this.#state.length = undefined;
        this.frames.forget();
      },
    );
    effect(() => {
      const wanted = this.#wanted.value;
      this.#sought.track();
      if (wanted) untracked(() => this.#update(wanted));
    });
    listen(this.player, 'loadedmetadata durationchange', () => this.#learnLength());
    listen(this.player, 'play pause ended seeking timeupdate', () => this.#follow());
    listen(this.player, 'playing', () => this.frames.measure(editorSeam(this.player).video));
  }

  get position(): SourceTime {
    return this.#state.position;
  }

  /** A view that reads this, and not the position, draws once a second. */
  get wholeSecond(): number {
    return this.#second.value;
  }

  get paused(): boolean {
    return this.#state.paused;
  }

  get ended(): boolean {
    return this.#state.ended;
  }

  /** The length of the whole recording, once the video has told it. */
  get length(): number | undefined {
    return this.#state.length;
  }

  /** Whether the cuts are made in the only video, which then has nothing else to show. */
  get isPrecut(): boolean {
    return !!this.#playable()?.cast.videos.some(({ edited }) => edited);
  }

  get skipsCuts(): boolean {
    return this.#state.skipsCuts || this.isPrecut;
  }

  set skipsCuts(skips: boolean) {
    this.#state.skipsCuts = skips;
  }

  seek(time: number): void {
    batch(() => {
      const position = toSourceTime(clamp(time, 0, this.length ?? Infinity));
      Object.assign(this.#state, { position, ended: false, stopAt: undefined });
      this.#mustSeek = true;
      this.#sought.fire();
    });
  }

  /** Goes to the first instant that is kept. */
  rewind(): void {
    this.seek(this.#edit.value?.segments[0]!.from ?? 0);
  }

  /** While it plays, skipping counts only what is played, or it could not go back over a cut. */
  skip(seconds: number): void {
    const timeline = this.paused ? undefined : this.#given?.timeline;
    if (!timeline) return this.seek(this.position + seconds);
    this.seek(timeline.toSource((timeline.toEdited(this.position) + seconds) as EditedTime));
  }

  togglePlay(): void {
    if (!this.paused) return this.pause();
    if (this.skipsCuts && !this.#edit.value?.segmentFrom(this.position)) this.rewind();
    this.#play();
  }

  pause(): void {
    if (this.paused) return;
    this.player.pause();
    this.#follow();
  }

  /** Plays that many kept seconds on either side of a cut. */
  playAcross(cut: Range, seconds: number): void {
    const timeline = this.#edit.value;
    if (!timeline) return;
    const around = (offset: number): SourceTime =>
      timeline.toSource((timeline.toEdited(cut.from as SourceTime) + offset) as EditedTime);
    this.seek(around(-seconds));
    this.#state.stopAt = around(seconds);
    this.#play();
  }

  #play(): void {
    this.#state.paused = false;
    // The player shows why it cannot play.
    this.player.play().catch(() => this.#follow());
  }

  #update(wanted: LocatedCast): void {
    if (wanted !== this.#given?.located) {
      const seam = editorSeam(this.player);
      // The editor has lists of its own beside the player, so the player's begin closed.
      if (!this.#given) seam.closePanel();
      this.#given = { located: wanted, timeline: this.#showsCuts.value ? this.#edit.value : undefined };
      seam.setDocument(wanted);
    }
    if (this.#mustSeek) this.player.currentTime = this.#given.timeline?.toEdited(this.position) ?? this.position;
    this.#mustSeek = false;
  }

  #learnLength(): void {
    const { duration } = this.player;
    const timeline = this.#given?.timeline;
    if (!isFinite(duration) || (timeline && !this.isPrecut)) return;
    this.#state.length = timeline?.toSource(duration as EditedTime) ?? duration;
  }

  /** Takes the player's state, at each animation frame while it plays. */
  #follow(): void {
    const state = this.#state;
    const { paused, ended, currentTime } = this.player;
    const time = toSourceTime(this.#given?.timeline?.toSource(currentTime as EditedTime) ?? currentTime);
    const standsStill = paused && state.paused && Math.abs(time - state.position) < LANDING_SLACK;
    batch(() => {
      Object.assign(state, { paused, ended });
      if (!standsStill) state.position = time;
      if (paused) state.stopAt = undefined;
    });
    cancelAnimationFrame(this.#animationFrame);
    if (time >= (state.stopAt ?? Infinity)) this.pause();
    else if (!paused) this.#animationFrame = requestAnimationFrame(() => this.#follow());
  }
}
