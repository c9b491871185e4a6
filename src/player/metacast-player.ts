import { LitElement, type TemplateResult } from 'lit';
import { safeUrl } from '../format/addresses.js';
import type { MetaCast, Warning } from '../format/model.js';
import type { Entry } from '../format/timeline/programme.js';
import { PUBLIC_EVENTS } from '../playback/bus.js';
import { memo } from '../playback/memo.js';
import { asTimeRanges } from '../playback/ranges.js';
import { ignore, listen } from '../playback/scope.js';
import type { Host } from '../ui/controls/controls.js';
import { frame, keepFocus } from '../ui/frame.js';
import { onKey } from '../ui/controls/keys.js';
import { createPanel } from '../ui/panel/panel.js';
import { asLayout, Store } from '../ui/store.js';
import type { MetaCastStrings } from '../ui/strings.js';
import { styles } from '../ui/styles.js';
import { ATTRIBUTES, reflectAttributes, upgradeProperties } from './attributes.js';
import { copyLink, linkedTime } from './deep-link.js';
import { toggleFullscreen } from './fullscreen.js';
import { Loader } from './loader.js';
import { Locale } from './locale.js';
import { Memory } from './resume-storage.js';
import { watchSurroundings } from './surroundings.js';
import type { MetaCastChapter, MetaCastPlayerError, MetaCastPlayerEventMap, MetaCastSlide } from './types.js';

/**
 * Plays a MetaCast lecture. Every time is in seconds on the edited clock, which counts only what the edit keeps.
 *
 * @tag metacast-player
 *
 * @attr {string} src - The document's URL.
 * @attr {boolean} autoplay - Play as soon as possible. If the browser forbids it, the play button shows.
 * @attr {boolean} muted - Turn the sound off.
 * @attr {boolean} loop - Start the edit again at its end.
 * @attr {string} poster - An image to show until playback starts. Without one, the first kept frame shows.
 * @attr {"none"|"metadata"|"auto"} preload - How much video to fetch before play. The default is `metadata`.
 * @attr {"anonymous"|"use-credentials"} crossorigin - As on `<video>`. `use-credentials` also applies to the document and the captions.
 * @attr {string} start - The first position: seconds or `h:mm:ss`.
 * @attr {"video"|"chaptered"|"webinar"} type - How to present the document. It never changes what is cut.
 * @attr {"auto"|"side-by-side"|"inset"|"inset-video"|"slide"|"video"} layout - The first layout. `inset` has the slide large, and `inset-video` the video.
 * @attr {string} media-base - The folder of the videos, if they are not beside the document.
 * @attr {string} slide-base - The folder of the images, if they are not beside the document.
 * @attr {string} publishid-TYPE - A URL template for publish ids of that type, such as `https://cdn.example/{id}.m3u8`. It has no property.
 * @attr {"eager"|"lazy"} loading - With `lazy`, nothing is requested until the player is near the viewport.
 * @attr {boolean} deep-link - Follow `#t=` in the page's URL, and offer to copy such a link.
 * @attr {boolean} resume - Keep the position and preferences in this browser. Without it nothing is stored.
 * @attr {"light"|"dark"} theme - A fixed colour scheme, in place of the viewer's.
 * @attr {string} lang - The language of the controls. Inherited from the page.
 * @attr {"ltr"|"rtl"} dir - The direction of the layout. Inherited from the page.
 *
 * @fires {Event} loadedmetadata - The duration, the chapters and the slides are known.
 * @fires {Event} durationchange - `duration` has changed.
 * @fires {Event} canplay - Playback can start.
 * @fires {Event} play - `paused` has become false.
 * @fires {Event} playing - The picture has begun to move, after a pause or a wait.
 * @fires {Event} pause - `paused` has become true. Crossing a cut is no pause.
 * @fires {Event} waiting - Playback is held up for lack of data.
 * @fires {Event} seeking - A seek has begun. Crossing a cut is no seek.
 * @fires {Event} seeked - A seek is done, and its frame is on screen.
 * @fires {Event} timeupdate - `currentTime` has changed; a few times a second.
 * @fires {Event} ended - The end of the edit is reached.
 * @fires {Event} ratechange - `playbackRate` has changed.
 * @fires {Event} volumechange - `volume` or `muted` has changed.
 * @fires {Event} error - The lecture cannot be played; see `error`.
 * @fires {Event} chapterchange - `currentChapter` has changed.
 * @fires {Event} slidechange - `currentSlide` has changed.
 *
 * @csspart video - The picture's box.
 * @csspart slide - The current slide's box.
 * @csspart captions - The captions over the stage.
 * @csspart controls - The control bar.
 * @csspart play - The play button.
 * @csspart seek - The seek bar.
 * @csspart menu - The menu, and the list of keys.
 * @csspart panel - The panel with the search box and the lists.
 * @csspart search - The search input.
 * @csspart chapters - The chapter list.
 * @csspart chapter - Each chapter. The current one has `aria-current="true"`.
 * @csspart slides - The slide overview.
 * @csspart thumbnail - Each slide in the overview.
 * @csspart transcript - The transcript.
 * @csspart cue - Each line of the transcript.
 * @csspart results - The list of search hits.
 * @csspart result - Each search hit.
 * @csspart info - The title, the description and the other facts.
 * @csspart error - The error panel, with its Retry button.
 *
 * @cssprop --metacast-accent - The played part of the seek bar, and the marks of what is current.
 * @cssprop --metacast-background - Behind the panel and the facts.
 * @cssprop --metacast-text - Text on that background.
 * @cssprop --metacast-muted - Lesser text on that background.
 * @cssprop --metacast-border - Lines.
 * @cssprop --metacast-stage - Behind the video and the slide.
 * @cssprop --metacast-controls-background - Behind the control bar, the menu and the error panel.
 * @cssprop --metacast-controls-text - Text and icons on those.
 * @cssprop --metacast-radius - The rounding of corners.
 * @cssprop --metacast-caption-size - The captions' font size.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- the interface below only types inherited methods
export class MetaCastPlayer extends LitElement {
  /** @internal */
  static override styles = styles;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...ATTRIBUTES.keys()];
  }

  declare src: string;
  declare autoplay: boolean;
  declare loop: boolean;
  declare poster: string;
  declare preload: string;
  declare crossOrigin: string;
  declare start: string | number;
  declare type: string;
  declare layout: string;
  declare mediaBase: string;
  declare slideBase: string;
  declare loading: string;
  declare deepLink: boolean;
  declare resume: boolean;
  declare theme: string;

  readonly #store: Store = new Store({
    attribute: (name) => this.getAttribute(name),
    headStart: () => this.querySelector('video'),
  });
  readonly #memory = new Memory(this, this.#store);
  readonly #loader = new Loader(this, this.#store, this.#memory);
  readonly #locale = new Locale(this, this.#store);
  readonly #panel = createPanel(this.#store);
  #presence?: AbortController;
  #popup?: string;
  /** Resolves when the page has had every event so far. */
  #told?: Promise<unknown>;

  readonly #chapters = memo((chapters: Entry[], titles: string[]) =>
    chapters.map(({ item: { description }, start, end }, index) => ({
      title: titles[index]!,
      ...(description && { description }),
      start,
      end,
    })),
  );
  readonly #slides = memo((slides: Entry[]) => {
    const { deck } = this.#store;
    // Which of an image's two places is the right one shows only when one answers.
    return slides.map(({ item, start, end }) => ({
      get url() {
        return deck.url(item.image!);
      },
      start,
      end,
    }));
  });

  constructor() {
    super();
    const { bus } = this.#store;
    listen(bus, 'change', () => this.requestUpdate());
    // As on a video, an event comes after the call that caused it; and the view shows it by then.
    listen(bus, PUBLIC_EVENTS.join(' '), ({ type }) => {
      this.#told = Promise.resolve(this.#presence && this.updateComplete).then(() =>
        this.dispatchEvent(new Event(type)),
      );
    });
    listen(this, 'keydown', (event) => onKey(event as KeyboardEvent, this.#store, this.#host));
  }

  /** The position. Setting it seeks, also before the document has loaded. */
  get currentTime(): number {
    return this.#store.transport.position;
  }

  set currentTime(seconds: number) {
    if (!isFinite(seconds)) throw new TypeError('currentTime must be a finite number.');
    this.#store.transport.seek(Number(seconds));
  }

  /** The length of the edit; `NaN` until the video's metadata has loaded. */
  get duration(): number {
    return this.#store.lecture.duration;
  }

  /** Whether playback is paused. */
  get paused(): boolean {
    return this.#store.transport.paused;
  }

  /** Whether the position is at the end of the edit. */
  get ended(): boolean {
    return this.#store.transport.ended;
  }

  /** Whether a seek is under way. */
  get seeking(): boolean {
    return this.#store.transport.seeking;
  }

  /** What has been downloaded of the edit. */
  get buffered(): TimeRanges {
    return asTimeRanges(this.#store.transport.buffered);
  }

  /** From 0 (nothing) to 4 (enough to play through), as on a media element. */
  get readyState(): number {
    return this.#store.transport.readyState;
  }

  /** From 0 to 1. */
  get volume(): number {
    return this.#store.picture.volume;
  }

  set volume(volume: number) {
    this.#store.picture.volume = Number(volume);
  }

  /** Whether the sound is off. */
  get muted(): boolean {
    return this.#store.picture.muted;
  }

  set muted(muted: boolean) {
    this.#store.picture.muted = !!muted;
  }

  /** The speed; 1 is normal. */
  get playbackRate(): number {
    return this.#store.picture.rate;
  }

  set playbackRate(rate: number) {
    this.#store.picture.rate = Number(rate);
  }

  /** The URL of the video that was chosen. */
  get currentSrc(): string {
    return this.#store.lecture.source?.url ?? '';
  }

  /** The document, once it has been read. */
  get metacast(): MetaCast | null {
    return this.#store.lecture.cast ?? null;
  }

  /** The chapters that are listed; final once `duration` is known. */
  get chapters(): readonly MetaCastChapter[] {
    return this.#chapters(this.#store.chapters, this.#store.chapterTitles);
  }

  /** The slides that are shown; final once `duration` is known. */
  get slides(): readonly MetaCastSlide[] {
    return this.#slides(this.#store.slides);
  }

  /** The chapter at the position. */
  get currentChapter(): MetaCastChapter | null {
    return this.chapters[this.#store.indexIn(this.chapters)] ?? null;
  }

  /** The slide at the position. */
  get currentSlide(): MetaCastSlide | null {
    return this.slides[this.#store.indexIn(this.slides)] ?? null;
  }

  /** The reader's warnings and the player's. Each also goes to the console, once. */
  get warnings(): readonly Warning[] {
    return this.#store.lecture.warnings;
  }

  /** Why the lecture cannot be played. */
  get error(): MetaCastPlayerError | null {
    const { error } = this.#store.lecture;
    return error ? { code: error.code, message: error.message } : null;
  }

  /** The page's own texts, which replace the player's. */
  get strings(): Partial<MetaCastStrings> {
    return this.#locale.strings;
  }

  set strings(strings: Partial<MetaCastStrings>) {
    this.#locale.strings = strings ?? {};
    void this.#locale.refresh();
  }

  /** Plays, and resolves when the picture moves. It rejects as a video's `play()` does. */
  async play(): Promise<void> {
    const { lecture, transport } = this.#store;
    if (lecture.error) throw new DOMException(lecture.error.message, 'NotSupportedError');
    await transport.play();
    await this.#told;
  }

  /** Pauses. */
  pause(): void {
    this.#store.transport.pause();
  }

  /** Fetches the document again and goes back to its beginning. */
  load(): void {
    this.#loader.restart();
  }

  /** Puts the focus in the player, so that its keys work. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>(this.error ? '.trouble button' : '[part=play]')?.focus(options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) upgradeProperties(this);
    const moved = this.#presence;
    if (!moved) {
      const parts = { store: this.#store, loader: this.#loader, locale: this.#locale, memory: this.#memory };
      watchSurroundings(this, parts, (this.#presence = new AbortController()).signal);
      this.#loader.reload();
    }
    void this.#locale.refresh();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved is back before this runs, and plays on.
    queueMicrotask(() => {
      if (this.isConnected) return;
      const { lecture, transport, deck } = this.#store;
      transport.pause();
      this.#memory.save();
      this.#presence?.abort();
      this.#presence = undefined;
      lecture.stop();
      deck.reset();
      this.#store.set({ fullscreen: false });
    });
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    const store = this.#store;
    const { lecture, transport } = store;
    const on = value !== null;
    if (before === value) return;

    if (name === 'src' && (before !== null || lecture.cast)) this.#loader.restart();
    else if (/^(src|media-base|crossorigin)$/.test(name)) this.#loader.reload();
    else if (name === 'slide-base') store.deck.reset();
    else if (name === 'muted') this.muted = on;
    else if (name === 'loop') transport.loop = on;
    else if (name === 'layout') store.view.layout = asLayout(value?.trim().toLowerCase()) ?? 'auto';
    else if (lecture.programme && !lecture.error) {
      const time = name === 'start' ? this.#loader.start : name === 'deep-link' ? linkedTime(this) : undefined;
      if (time !== undefined) transport.seek(time);
      if (name === 'type') lecture.plan();
      if (name === 'autoplay' && on && !transport.started) transport.play().catch(ignore);
    }
    store.bus.change();
  }

  get #host(): Host {
    const store = this.#store;
    const { poster, deepLink } = this;
    return {
      dir: this.#locale.dir,
      poster:
        poster && store.lecture.cast && (/^data:image\//.test(poster) ? poster : safeUrl(poster, document.baseURI)),
      copyLink: deepLink ? () => void copyLink(store) : undefined,
      retry: () => this.#loader.retry(),
      toggleFullscreen: () => void toggleFullscreen(this, this.shadowRoot!.querySelector('.player')!, store),
    };
  }

  /** @internal */
  protected override render(): TemplateResult {
    return frame(this.#store, this.#host, this.#panel());
  }

  /** @internal */
  protected override update(changed: Map<PropertyKey, unknown>): void {
    const root = this.shadowRoot!;
    const focused = !!root.activeElement;
    const { popup } = this.#store.view;
    super.update(changed);
    keepFocus(root, focused, !!popup && popup !== this.#popup);
    this.#popup = popup;
  }
}

reflectAttributes(MetaCastPlayer.prototype);

type Listener<Type extends keyof MetaCastPlayerEventMap> = (
  this: MetaCastPlayer,
  event: MetaCastPlayerEventMap[Type],
) => unknown;

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export interface MetaCastPlayer {
  addEventListener<Type extends keyof MetaCastPlayerEventMap>(
    type: Type,
    listener: Listener<Type>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof MetaCastPlayerEventMap>(
    type: Type,
    listener: Listener<Type>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'metacast-player': MetaCastPlayer;
  }
}
