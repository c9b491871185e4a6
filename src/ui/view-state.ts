import { batch, computed, effect } from '@preact/signals-core';
import { onChange, reactive } from '../common/reactive.js';
import { SOUND_ONLY } from '../format/copies.js';
import { indexAt } from '../format/timeline/timeline.js';
import type { CaptionTrack, Session } from '../playback/session.js';
import { Attention } from './attention.js';
import { bestTrack } from './best-track.js';
import type { CaptionBackground } from './caption-style.js';
import { DescriptionChoices } from './description-choices.js';
import { Language } from './language.js';
import { fittingSplit, type Layout } from './layouts.js';
import { Shapes } from './stage/shapes.js';
import { SlideZoom } from './stage/slide-zoom.js';
import { Taps } from './stage/taps.js';
import type { Strings } from './strings.js';

export type Tab = 'chapters' | 'slides' | 'transcript';

/** What the viewer has chosen or is doing, as far as it is not a fact of playback. Every field is a signal. */
interface Choices {
  language: Language;
  layout: Layout;
  /** The slide's share of the stage when side by side, in percent, once the viewer has moved the divider. */
  split: number | undefined;
  fullscreen: boolean;
  /** Whether the player fills a box that is too small for both the stage and the panel. */
  cramped: boolean;
  /** Until the viewer chooses, the panel is open except in full screen and in such a box. */
  panel: boolean | undefined;
  tab: Tab | undefined;
  query: string;
  /** `speed` is that page of the menu, opened by its own button. */
  popup: 'menu' | 'speed' | 'keys' | undefined;
  /** The setting that the menu's first page has led to. */
  menuPage: keyof Strings | undefined;
  /** Until the viewer chooses, captions are on only if a track is marked `default`. */
  captionsOn: boolean | undefined;
  captionTrackId: string | undefined;
  /** Both are unset until the viewer chooses. */
  captionSize: number | undefined;
  captionBackground: CaptionBackground | undefined;
  /** Whether the viewer has closed the message that the captions have not loaded. */
  captionTroubleDismissed: boolean;
  /** The seconds that a run of taps has skipped, while that shows. */
  skipped: number | undefined;
  /** A passing message. */
  notice: keyof Strings | undefined;
  /** Images that a list has in view. */
  thumbnails: readonly string[];
  /** Whether a place on the seek bar is pointed at, and the image over it. */
  pointing: boolean;
  preview: string | undefined;
}

/** How many cues may be on screen at once. */
const MAX_CUES_SHOWN = 4;

/** The viewer's choices, and what follows from them and the session for more than one view. */
export class ViewState {
  readonly chosen = reactive<Choices>({
    language: new Language(),
    layout: 'auto',
    split: undefined,
    fullscreen: false,
    cramped: false,
    panel: undefined,
    tab: undefined,
    query: '',
    popup: undefined,
    menuPage: undefined,
    captionsOn: undefined,
    captionTrackId: undefined,
    captionSize: undefined,
    captionBackground: undefined,
    captionTroubleDismissed: false,
    skipped: undefined,
    notice: undefined,
    thumbnails: [],
    pointing: false,
    preview: undefined,
  });
  readonly attention = new Attention();
  readonly zoom = new SlideZoom(() => {
    const { screen, slideImages } = this.#session;
    return screen.isChosen ? screen.box.querySelector('video')! : slideImages.image;
  });
  readonly taps = new Taps();
  readonly shapes: Shapes;
  readonly describing: DescriptionChoices;

  readonly #session: Session;
  readonly #chapterTitles = computed(() =>
    this.#session.chapters.map(({ item }, index) => item.title ?? this.language.fill('chapter', index + 1)),
  );
  readonly #caption = computed(() => {
    if (!this.captionsOn) return '';
    const { captions, position } = this.#session;
    const next = indexAt(captions.cues, 'start', position) + 1;
    const recent = captions.cues.slice(Math.max(next - MAX_CUES_SHOWN, 0), next);
    return recent.flatMap(({ end, text }) => (end > position ? text : [])).join('\n');
  });

  constructor(session: Session) {
    const { descriptions } = session;
    this.#session = session;
    this.describing = new DescriptionChoices(descriptions, () => this.language);
    this.shapes = new Shapes(session, () => this.chosen.layout);
    effect(() => this.#askForCaptions());
    effect(() => this.#askForSlides());
    onChange(
      () => session.state.refusedSeeks,
      () => (this.chosen.notice = 'noSeek'),
    );
    onChange(
      () => descriptions.failed,
      (failed) => failed && (this.chosen.notice = 'noDescriptions'),
    );
    onChange(
      () => session.screen.isBehind,
      (isBehind) => isBehind && (this.chosen.notice = 'screenBehind'),
    );
    onChange(
      () => session.screen.standsIn && !session.paused,
      (playsWithoutCamera) => playsWithoutCamera && (this.chosen.notice = 'noCamera'),
    );
    onChange(
      () => session.slideIndex,
      () => session.screen.isChosen || this.zoom.showWhole(),
    );
    onChange(
      () => this.captionTrackId,
      () => (this.chosen.captionTroubleDismissed = false),
    );
    onChange(
      () => this.layout,
      () => this.zoom.close(),
    );
    onChange(
      () => session.screen.isChosen,
      () => this.zoom.close(),
    );
    onChange(
      () => this.chosen.fullscreen,
      () => this.attention.wake(),
    );
  }

  get language(): Language {
    return this.chosen.language;
  }

  get text(): Strings {
    return this.language.text;
  }

  get chapterTitles(): string[] {
    return this.#chapterTitles.value;
  }

  get layout(): Layout {
    const { screen, qualities } = this.#session;
    if (!this.hasSecondPicture) return 'video';
    if (this.chosen.layout !== 'auto') return this.chosen.layout;
    if (qualities.current === SOUND_ONLY.id) return 'slide';
    // A recording of the screen has the slides in it.
    return screen.playsAlone ? 'video' : 'auto';
  }

  /** The slide's share of the stage when side by side, in percent. */
  get split(): number {
    return this.chosen.split ?? fittingSplit(this.shapes.second);
  }

  /** Whether the lecture waits for its first play. */
  get invitesToPlay(): boolean {
    const { state, paused, isPending } = this.#session;
    const isReady = !!state.cast && !isPending && !state.error && !state.stall;
    return isReady && paused && !state.started && !this.zoom.isOpen;
  }

  /** Whether there are slides or a screen capture to lay out beside the video. */
  get hasSecondPicture(): boolean {
    return this.#session.slides.length > 0 || this.#session.screen.isChosen;
  }

  /** The track for captions, transcript and search. */
  get track(): CaptionTrack | undefined {
    return bestTrack(this.#session.captions.tracks, this.chosen.captionTrackId, this.language);
  }

  /** Of the captions on the stage, if they are on. */
  get captionTrackId(): string | undefined {
    return this.captionsOn ? this.track?.id : undefined;
  }

  get captionsOn(): boolean {
    const { tracks } = this.#session.captions;
    return tracks.length > 0 && (this.chosen.captionsOn ?? tracks.some((track) => track.default));
  }

  /** The words on screen. */
  get caption(): string {
    return this.#caption.value;
  }

  get tabs(): Tab[] {
    const { chapters, slides, captions } = this.#session;
    const lists: Record<Tab, unknown[]> = { chapters, slides, transcript: captions.tracks };
    return (Object.keys(lists) as Tab[]).filter((tab) => lists[tab].length);
  }

  get tab(): Tab | undefined {
    const { tabs } = this;
    return tabs.find((tab) => tab === this.chosen.tab) ?? tabs[0];
  }

  get panelOpen(): boolean {
    return this.tabs.length > 0 && this.#wantsPanel;
  }

  /** Its room is kept free until the document is read, so that the stage does not shrink then. */
  get expectsPanel(): boolean {
    const { programme, error } = this.#session.state;
    return !programme && !error && this.#wantsPanel;
  }

  /** A plain video shows just the picture until the viewer asks for its transcript. */
  get #wantsPanel(): boolean {
    const { panel, fullscreen, cramped } = this.chosen;
    return panel ?? (!fullscreen && !cramped && this.#session.type !== 'video');
  }

  /**
   * Where the control bar is. While a lecture plays in full screen, the bar lies over the stage for a moment after any
   * input. Whenever it has to stay, it has a row of its own, so that it hides nothing.
   */
  get bar(): 'below' | 'over' | 'hidden' {
    const { attention, chosen } = this;
    const { stall, error } = this.#session.state;
    const isWatching = !this.#session.paused && !stall && !error;
    if (!chosen.fullscreen || !isWatching || attention.isKeyingInBar) return 'below';
    return attention.idle && !chosen.popup ? 'hidden' : 'over';
  }

  toggleCaptions(): void {
    this.chosen.captionsOn = !this.captionsOn;
  }

  /** Without a track, they go off. */
  showCaptions(trackId?: string): void {
    batch(() => {
      if (trackId) this.chosen.captionTrackId = trackId;
      this.chosen.captionsOn = !!trackId;
    });
  }

  togglePanel(): void {
    this.chosen.panel = !this.panelOpen;
  }

  /** Drops what belongs to one document. */
  reset(): void {
    Object.assign(this.chosen, { query: '', thumbnails: [], preview: undefined });
    this.zoom.close();
    this.shapes.reset();
  }

  /** Captions that no one reads are not fetched. */
  #askForCaptions(): void {
    const inPanel = this.panelOpen && (this.tab === 'transcript' || this.chosen.query !== '');
    this.#session.captions.wanted.track = this.captionsOn || inPanel ? this.track : undefined;
  }

  #askForSlides(): void {
    const { preview, thumbnails } = this.chosen;
    const { screen } = this.#session;
    const { wanted } = this.#session.slideImages;
    screen.wanted.onStage = this.layout !== 'video';
    wanted.onStage = this.layout !== 'video' && !screen.isChosen;
    wanted.thumbnails = preview ? [preview, ...thumbnails] : thumbnails;
  }
}
