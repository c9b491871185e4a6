import { batch, computed, effect, untracked } from '@preact/signals-core';
import type { Range } from '../common/ranges.js';
import { onChange } from '../common/reactive.js';
import { listen } from '../common/scope.js';
import type { Item, MetaCastType, Warning } from '../format/model.js';
import type { Entry } from '../format/timeline/programme.js';
import { indexAt, type EditedTime } from '../format/timeline/timeline.js';
import { browserPlatform } from './browser.js';
import { Captions } from './captions.js';
import { AudioTracks } from './choices/audio-tracks.js';
import { AutoQuality } from './choices/auto-quality.js';
import { Qualities } from './choices/qualities.js';
import { Descriptions } from './descriptions/descriptions.js';
import { DocumentKeeper } from './document-keeper.js';
import { PlayerEvents } from './events.js';
import { Loader } from './loader.js';
import { Recovery } from './network/retry.js';
import { preloadOf, requestedType, type LocatedCast, type Page } from './page.js';
import type { Platform } from './platform.js';
import { Played } from './played.js';
import { ScreenCapture } from './screen/screen-capture.js';
import { SlideLoader } from './slide-loader.js';
import { Standstill } from './standstill.js';
import { createState, isActive, isPending, type State } from './state.js';
import { Transport } from './transport.js';
import { VideoSurface } from './video-surface.js';
import { WarningLog } from './warning-log.js';
import { Watched } from './watched.js';

// The layers above import nothing else of this folder, so here is the rest of what they may name.
export type { CaptionTrack } from './captions.js';
export type { Delivery } from './descriptions/narration.js';
export { detectEngine } from './engines/detect.js';
export { PUBLIC_EVENTS, type PublicEvent } from './events.js';
export type { PictureName } from './page.js';
export type { Presentation } from './screen/screen-capture.js';
export { isWatchedRecord, type WatchedRecord } from './watched.js';
export type { Descriptions, LocatedCast, Page, Range, State, VideoSurface };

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
  readonly recovery: Recovery;
  readonly surface: VideoSurface;
  readonly slideImages: SlideLoader;
  readonly captions: Captions;
  readonly descriptions: Descriptions;
  readonly qualities: Qualities;
  readonly audioTracks = new AudioTracks(() => this.#loader.reattach());
  readonly screen: ScreenCapture;
  readonly watched: Watched;

  readonly #page: Page;
  readonly #transport: Transport;
  readonly #loader: Loader;
  readonly #standstill: Standstill;
  readonly #played: Played;
  readonly #warnings: WarningLog;
  readonly #chapterIndex = computed(() => indexAt(this.chapters, 'start', this.position));
  readonly #slideIndex = computed(() => indexAt(this.slides, 'start', this.position));

  constructor(page: Page, platform: Platform = browserPlatform()) {
    const { events, audioTracks } = this;
    this.#page = page;
    const state = (this.state = createState());
    const recovery = (this.recovery = new Recovery(platform.clock, () => this.#standstill.isFelt));
    const surface = (this.surface = new VideoSurface(events, platform));
    const warnings = (this.#warnings = new WarningLog(state));
    const shared = { state, page, platform, events, recovery, surface, warnings };

    const transport = (this.#transport = new Transport({
      ...shared,
      loops: () => page.attribute('loop') !== null,
      onLoop: (end) => this.#played.playOnTo(end),
    }));
    const auto = new AutoQuality(shared, () => this.qualities.reconsider());
    const qualities = (this.qualities = new Qualities(state, auto, () => this.#loader.reattach()));
    const documents = new DocumentKeeper(shared);
    const captions = (this.captions = new Captions(shared));
    const standstill = (this.#standstill = new Standstill(shared, (stall) => this.#loader.giveUp(stall)));
    this.#loader = new Loader({ ...shared, standstill, documents, transport, captions, qualities, audioTracks });
    this.screen = new ScreenCapture({ ...shared, documents, transport, qualities });
    this.descriptions = new Descriptions({ ...shared, transport });
    const isVideoBusy = computed(() => isPending(state.load) || transport.arriving);
    this.slideImages = new SlideLoader({
      ...shared,
      documents,
      index: () => this.slideIndex,
      isVideoBusy: () => isVideoBusy.value,
    });

    this.#announceChaptersAndSlides();
    this.watched = new Watched(shared);
    this.#played = new Played({ ...shared, transport, clock: platform.clock, watched: this.watched });
    onChange(
      () => requestedType(page),
      () => state.programme && !state.error && documents.plan(),
    );
    onChange(
      () => preloadOf(page),
      () => this.#loader.followPreload(),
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
    listen(events, 'canplay', () => recovery.retryNow());
    listen(events, 'play seeking waiting', () => recovery.hurry());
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

  get played(): Range[] {
    return this.#played.ranges;
  }

  /** Whether a load is under way or done, and has neither been stopped nor failed. */
  get isActive(): boolean {
    return isActive(this.state.load);
  }

  /** Whether the viewer is waiting for the document or the video's metadata. */
  get isPending(): boolean {
    return isPending(this.state.load);
  }

  /** How the document is presented. Until it has been read, that is what the page asks for, or else the likeliest. */
  get type(): MetaCastType {
    return this.state.programme?.type ?? requestedType(this.#page) ?? 'webinar';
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
    this.#clearNetworkError();
    return this.#transport.play();
  }

  /** As `play()`, for a caller that has no use for the promise. A refusal shows in the state. */
  start(): void {
    this.#clearNetworkError();
    this.#transport.start();
  }

  pause(): void {
    this.#transport.pause();
  }

  togglePlay(): void {
    if (this.paused) this.start();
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

  /** Sets the first position, unless the page has set one. One that is `tentative` is dropped if the edit has no such time. */
  beginAt(seconds: number, options: { tentative: boolean }): void {
    this.#transport.beginAt(seconds, options.tentative);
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
    const { load, error, stall } = this.state;
    this.recovery.retryNow();
    this.screen.retry();
    if (isActive(load) && !stall) return;
    // An empty edit needs a changed document, so that is read from scratch.
    if (error?.code === 'empty-edit' && !this.state.cutsMayChange) this.clear();
    // Without Range support, only the beginning can be reached.
    else if (error && this.#loader.lacksRange) this.seek(0);
    // The document may have been mended, or hold fresh signed addresses.
    void this.#loader.start({ readAgain: true });
    if (this.#transport.interrupted) this.start();
  }

  /** The browser is online again. A source that makes its requests again keeps what it has. */
  noteOnline(): void {
    this.#standstill.restart();
    if (!this.#loader.triesAgain) return this.retry();
    this.recovery.retryNow();
    this.screen.retry();
  }

  /** Play begins the tries again, unless the error is in the document, or in a server that cannot seek. */
  #clearNetworkError(): void {
    const code = this.state.error?.code;
    const mayHavePassed = code === 'fetch-failed' || (code === 'no-playable-video' && !this.#loader.lacksRange);
    if (mayHavePassed) void this.#loader.start({ readAgain: true });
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
