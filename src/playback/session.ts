import { batch, computed, effect, untracked } from '@preact/signals-core';
import type { Item, Warning } from '../format/model.js';
import type { Entry } from '../format/timeline/programme.js';
import { indexAt, type EditedTime } from '../format/timeline/timeline.js';
import { Captions } from './captions.js';
import { AudioTracks } from './choices/audio-tracks.js';
import { AutoQuality } from './choices/auto-quality.js';
import { Qualities } from './choices/qualities.js';
import { DocumentKeeper } from './document-keeper.js';
import { PlayerEvents } from './events.js';
import { Loader } from './loader.js';
import { Recovery } from './network/retry.js';
import { preloadOf, requestedType, type LocatedCast, type Page } from './page.js';
import type { Range } from './ranges.js';
import { onChange } from '../common/reactive.js';
import { ignore, listen } from '../common/scope.js';
import { ScreenCapture } from './screen/screen-capture.js';
import { SlideLoader } from './slide-loader.js';
import { setPreload } from './sources/video-element.js';
import { createState, isActive, isPending, type State } from './state.js';
import { Transport } from './transport.js';
import { VideoSurface } from './video-surface.js';
import { WarningLog } from './warning-log.js';

const NO_ENTRIES: Entry[] = [];
/** Seconds into a chapter within which "previous" goes to the one before, and not to its own start. */
const JUST_BEGUN = 2;

/**
 * One player's playback, and all that the views and the element see of it. Every time is on the edited clock.
 * What they read here is a signal, so they run again when it changes.
 */
export class Session {
  readonly state: Readonly<State>;
  readonly events = new PlayerEvents();
  readonly recovery = new Recovery();
  readonly surface = new VideoSurface(this.events);
  readonly slideImages: SlideLoader;
  readonly captions: Captions;
  readonly qualities: Qualities;
  readonly audioTracks = new AudioTracks(() => this.#loader.reattach());
  readonly screen: ScreenCapture;

  readonly #transport: Transport;
  readonly #loader: Loader;
  readonly #warnings: WarningLog;
  readonly #chapterIndex = computed(() => indexAt(this.chapters, 'start', this.position));
  readonly #slideIndex = computed(() => indexAt(this.slides, 'start', this.position));

  constructor(page: Page) {
    const { events, recovery, surface, audioTracks } = this;
    const state = (this.state = createState());
    const warnings = (this.#warnings = new WarningLog(state));
    const transport = (this.#transport = new Transport(state, surface, events, () => page.attribute('loop') !== null));
    const auto = new AutoQuality({ state, surface, events }, () => this.qualities.reconsider());
    const qualities = (this.qualities = new Qualities(state, auto, () => this.#loader.reattach()));
    const documents = new DocumentKeeper({ state, page, warnings });
    const parts = { state, page, documents, surface, transport, events, warnings, qualities, audioTracks };
    this.#loader = new Loader(parts);
    this.screen = new ScreenCapture(parts);
    const isVideoBusy = computed(() => isPending(state.load) || transport.arriving);
    this.captions = new Captions({ state, page, surface, warnings, recovery });
    this.slideImages = new SlideLoader({
      state,
      page,
      warnings,
      recovery,
      index: () => this.slideIndex,
      isVideoBusy: () => isVideoBusy.value,
    });

    this.#announceChaptersAndSlides();
    onChange(
      () => requestedType(page),
      () => state.programme && !state.error && documents.plan(),
    );
    onChange(
      () => preloadOf(page),
      (preload) => this.paused && setPreload(surface.video, preload),
    );
    onChange(
      () => qualities.current,
      () => events.emit('qualitychange'),
    );
    onChange(
      () => audioTracks.current,
      () => events.emit('audiotrackchange'),
    );
    // A video that has its data again shows that the network is back.
    listen(events, 'canplay', () => recovery.signOfLife());
  }

  get position(): EditedTime {
    return this.#transport.position;
  }

  /** Known when the video's metadata has loaded, or before that if the edit has a stop. */
  get duration(): EditedTime | undefined {
    const duration = this.state.programme?.duration;
    return duration === Infinity ? undefined : duration;
  }

  get paused(): boolean {
    return this.#transport.paused;
  }

  get readyState(): number {
    return this.#transport.readyState;
  }

  get buffered(): Range[] {
    return this.#transport.buffered;
  }

  get chapters(): Entry[] {
    return this.state.programme?.chapters ?? NO_ENTRIES;
  }

  get slides(): Entry[] {
    return this.state.programme?.slides ?? NO_ENTRIES;
  }

  /** -1 before the first. A view that reads this, and not the position, rests between chapters. */
  get chapterIndex(): number {
    return this.#chapterIndex.value;
  }

  /** -1 before the first. */
  get slideIndex(): number {
    return this.#slideIndex.value;
  }

  get warnings(): Warning[] {
    return this.#warnings.list();
  }

  warn(code: string, message: string): void {
    this.#warnings.add(code, message);
  }

  /** Resolves when the picture moves, and rejects as a video's `play()` does. */
  play(): Promise<void> {
    return this.#transport.play();
  }

  pause(): void {
    this.#transport.pause();
  }

  togglePlay(): void {
    if (this.paused) this.play().catch(ignore);
    else this.pause();
  }

  seek(seconds: number): void {
    this.#transport.seek(seconds);
  }

  skip(seconds: number): void {
    this.seek(this.position + seconds);
  }

  skipChapter(direction: 1 | -1): void {
    const { chapters, position } = this;
    if (direction < 0) return this.seek(chapters[indexAt(chapters, 'start', position - JUST_BEGUN)]?.start ?? 0);
    const next = chapters[this.chapterIndex + 1];
    if (next) this.seek(next.start);
  }

  /** Sets the first position, unless the page has set one. One that was `saved` is dropped if the edit has no such time. */
  beginAt(seconds: number, options: { saved: boolean }): void {
    this.#transport.beginAt(seconds, options.saved);
  }

  /** Loads from the present position, with the same document if there is one. */
  load(): void {
    void this.#loader.start();
    this.screen.retry();
  }

  /** Shows an editor's document, and keeps the video and the moment. */
  setDocument(located: LocatedCast): void {
    this.#loader.setDocument(located);
  }

  /** Stops all downloads. The document and the position stay. */
  stop(): void {
    this.pause();
    this.#loader.stop();
  }

  /** Stops, and forgets the document and the position. */
  clear(): void {
    batch(() => {
      this.#loader.clear();
      this.#transport.reset();
    });
    this.surface.cover.blank();
  }

  /** Tries again all that has failed, and plays on if a fault had stopped that. */
  retry(): void {
    const { load, error } = this.state;
    this.recovery.signOfLife();
    this.screen.retry();
    if (isActive(load) && load !== 'stalled') return;
    // An empty edit needs a changed document, so that is read from scratch.
    if (error?.code === 'empty-edit' && !this.state.cutsMayChange) this.clear();
    // Without Range support, only the beginning can be reached.
    else if (error && this.#loader.lacksRange) this.seek(0);
    // The document may have been mended, or hold fresh signed addresses.
    void this.#loader.start({ readAgain: true });
    if (this.#transport.interrupted) this.play().catch(ignore);
  }

  /** In one effect, so that a chapter is always announced before its slide. */
  #announceChaptersAndSlides(): void {
    let last: { chapter?: Item; slide?: Item } = {};
    effect(() => {
      const before = last;
      last = { chapter: this.chapters[this.chapterIndex]?.item, slide: this.slides[this.slideIndex]?.item };
      untracked(() => {
        if (last.chapter !== before.chapter) this.events.emit('chapterchange');
        if (last.slide !== before.slide) this.events.emit('slidechange');
      });
    });
  }
}
