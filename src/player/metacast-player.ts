import { computed } from '@preact/signals-core';
import { LitElement } from 'lit';
import { listen } from '../common/scope.js';
import { AUTO } from '../format/copies.js';
import type { MetaCast, Warning } from '../format/model.js';
import { indexAt } from '../format/timeline/timeline.js';
import { PUBLIC_EVENTS } from '../playback/session.js';
import { onKey } from '../ui/controls/keys.js';
import { frame } from '../ui/frame.js';
import { leadFocusThroughPopups } from '../ui/menu/popup-focus.js';
import { audioTrackOptions, captionOptions, qualityOptions, type MetaCastOption } from '../ui/options.js';
import type { MetaCastStrings } from '../ui/strings.js';
import { styles } from '../ui/styles.js';
import { viewsDrawn, watch } from '../ui/watch.js';
import { ATTRIBUTES, reflectAttributes, upgradeProperties } from './attributes.js';
import { Controller } from './controller.js';
import { EDITOR_SEAM, type EditorSeam } from './editor-seam.js';
import { asTimeRanges } from './time-ranges.js';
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
 * @attr {string} poster - An image to show until playback starts. Without one, the first kept frame shows. A link, a saved position or a seek shows that moment's frame instead; `start` does not.
 * @attr {"none"|"metadata"|"auto"} preload - How much video to fetch before play. The default is `metadata`.
 * @attr {"anonymous"|"use-credentials"} crossorigin - As on `<video>`. `use-credentials` also applies to the document and the captions.
 * @attr {string} start - The first position: seconds or `h:mm:ss`.
 * @attr {"video"|"chaptered"|"webinar"} type - How to present the document. It never changes what is cut.
 * @attr {"auto"|"side-by-side"|"inset"|"inset-video"|"slide"|"video"} layout - The layout, until the viewer chooses another. Setting it always takes effect, also to the value that it had. `inset` has the slide large, and `inset-video` the video.
 * @attr {"auto"|"slides"|"screen"} presentation - What is beside the speaker, where the document has both slides and a screen capture. `auto` takes the capture in a `dual` document.
 * @attr {string} media-base - The folder of the videos, if they are not beside the document.
 * @attr {string} slide-base - The folder of the images, if they are not beside the document.
 * @attr {string} publishid-TYPE - A URL template for publish ids of that type, such as `https://cdn.example/{id}.m3u8`. It has no property.
 * @attr {"eager"|"lazy"} loading - With `lazy`, nothing is requested until the player is near the viewport.
 * @attr {"auto"|"native"} streaming - With `native`, every MP4 is left to the browser, however long its index takes to load.
 * @attr {boolean} deep-link - Follow `#t=` or `?t=` in the page's URL, and offer to copy such a link. In a frame that can have no full screen, offer to open it in a new tab.
 * @attr {string} complete-at - The value of `watched` at which `complete` fires: from 0 to 1, by default 0.9.
 * @attr {boolean} resume - Keep the position, what was watched and the preferences in this browser. Without it nothing is stored.
 * @attr {boolean} fill - Take the height of the box around the player as well as its width, as in an iframe or a dialog. The facts below the stage are left out.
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
 * @fires {Event} complete - `watched` has reached `complete-at`. It fires once for each load of a document.
 * @fires {Event} ratechange - `playbackRate` has changed.
 * @fires {Event} volumechange - `volume` or `muted` has changed.
 * @fires {Event} error - The lecture cannot be played; see `error`.
 * @fires {Event} chapterchange - `currentChapter` has changed.
 * @fires {Event} slidechange - `currentSlide` has changed.
 * @fires {Event} qualitychange - `quality` has changed. A step that Auto takes is no change.
 * @fires {Event} audiotrackchange - `audioTrack` has changed.
 * @fires {Event} captiontrackchange - `captionTrack` has changed.
 * @fires {Event} layoutchange - `currentLayout` has changed.
 *
 * @slot controls - The page's own buttons, in the control bar.
 * @slot overlay - Over the stage, for a logo.
 *
 * @csspart video - The picture's box.
 * @csspart slide - The current slide's box.
 * @csspart screen - The screen capture's box.
 * @csspart captions - The captions on the stage.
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
 * @csspart error - The error panel, with its Retry button or its link to the video's host.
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
 * @cssprop --metacast-caption-size - The captions' font size, which the viewer can scale.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- the interface below only types inherited methods
export class MetaCastPlayer extends LitElement {
  /** @internal */
  static override styles = styles;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...ATTRIBUTES];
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
  declare fill: boolean;
  declare theme: string;
  declare streaming: string;
  declare completeAt: string | number;

  readonly #controller = new Controller(this);
  readonly #session = this.#controller.session;
  /** Resolves when the page has had every event so far. */
  #eventsSent?: Promise<unknown>;

  readonly #chapters = computed(() =>
    this.#session.chapters.map(({ item: { description }, start, end }, index) => ({
      title: this.#controller.view.chapterTitles[index]!,
      ...(description && { description }),
      start,
      end,
    })),
  );
  readonly #slides = computed(() => {
    const { slides, slideImages } = this.#session;
    return slides.map(({ item, start, end }) => ({
      // Which of an image's two places is the right one shows only when one answers.
      get url() {
        return slideImages.url(item.image!);
      },
      start,
      end,
    }));
  });
  readonly #qualities = computed(() => qualityOptions(this.#controller));
  readonly #audioTracks = computed(() => audioTrackOptions(this.#controller));
  readonly #captionTracks = computed(() => captionOptions(this.#controller));

  constructor() {
    super();
    const controller = this.#controller;
    // As on a video, an event comes after the call that caused it; and the views show it by then.
    listen(this.#session.events, PUBLIC_EVENTS.join(' '), ({ type }) => {
      this.#eventsSent = Promise.allSettled([this.#eventsSent, this.#drawn()]).then(() =>
        this.dispatchEvent(new Event(type)),
      );
    });
    listen(this, 'keydown', (event) => onKey(event as KeyboardEvent, controller));
    leadFocusThroughPopups(this, controller.view);
  }

  /** The position. Setting it seeks, also before the document has loaded. */
  get currentTime(): number {
    return this.#session.position;
  }

  set currentTime(seconds: number) {
    if (!isFinite(seconds)) throw new TypeError('currentTime must be a finite number.');
    this.#session.seek(Number(seconds));
  }

  /** The length of the edit; `NaN` until the video's metadata has loaded. */
  get duration(): number {
    return this.#session.state.videoLength === undefined ? NaN : (this.#session.state.programme?.duration ?? NaN);
  }

  /** Whether playback is paused. */
  get paused(): boolean {
    return this.#session.paused;
  }

  /** Whether the position is at the end of the edit. */
  get ended(): boolean {
    return this.#session.state.play === 'ended';
  }

  /** Whether a seek is under way. */
  get seeking(): boolean {
    return this.#session.state.seeking;
  }

  /** What has been downloaded of the edit. */
  get buffered(): TimeRanges {
    return asTimeRanges(this.#session.buffered);
  }

  /** What has been played of the edit. */
  get played(): TimeRanges {
    return asTimeRanges(this.#session.played);
  }

  /** From 0 to 1: the share of the edit that has been played. A seek adds nothing. With `resume` it includes earlier visits, unless the edit has changed. */
  get watched(): number {
    return this.#session.watched.share;
  }

  /** From 0 (nothing) to 4 (enough to play through), as on a media element. */
  get readyState(): number {
    return this.#session.readyState;
  }

  /** From 0 to 1. */
  get volume(): number {
    return this.#session.surface.volume;
  }

  set volume(volume: number) {
    this.#session.surface.volume = Number(volume);
  }

  /** Whether the sound is off. */
  get muted(): boolean {
    return this.#session.surface.muted;
  }

  set muted(muted: boolean) {
    this.#session.surface.muted = !!muted;
  }

  /** The speed; 1 is normal. */
  get playbackRate(): number {
    return this.#session.surface.rate;
  }

  set playbackRate(rate: number) {
    this.#session.surface.rate = Number(rate);
  }

  /** The URL of the video that was chosen. */
  get currentSrc(): string {
    return this.#session.state.candidate?.url ?? '';
  }

  /** The document, once it has been read. */
  get metacast(): MetaCast | null {
    return this.#session.state.cast ?? null;
  }

  /** The chapters that are listed; final once `duration` is known. */
  get chapters(): readonly MetaCastChapter[] {
    return this.#chapters.value;
  }

  /** The slides that are shown; final once `duration` is known. */
  get slides(): readonly MetaCastSlide[] {
    return this.#slides.value;
  }

  /** The chapter at the position. */
  get currentChapter(): MetaCastChapter | null {
    return this.chapters[indexAt(this.chapters, 'start', this.currentTime)] ?? null;
  }

  /** The slide at the position. */
  get currentSlide(): MetaCastSlide | null {
    return this.slides[indexAt(this.slides, 'start', this.currentTime)] ?? null;
  }

  /** The layout that the viewer sees: `video` where there is only one picture, whatever was asked for. */
  get currentLayout(): string {
    return this.#controller.view.layout;
  }

  /** What the page, or since then the viewer, has chosen to have beside the speaker: `auto`, `slides` or `screen`. */
  get presentation(): string {
    return this.#session.screen.presentation;
  }

  set presentation(presentation: string) {
    this.setAttribute('presentation', presentation ?? 'auto');
  }

  /** Auto, each size, and Sound only if there is such a copy. Empty when there is no choice; final once `duration` is known. */
  get qualities(): readonly MetaCastOption[] {
    return this.#qualities.value;
  }

  /** The `id` of the chosen quality, at first `auto`. It may be set before `qualities` are known. */
  get quality(): string {
    return this.#session.qualities.current;
  }

  set quality(id: string) {
    const wanted = String(id || AUTO.id);
    if (this.#controller.accepts('quality', wanted, this.qualities)) this.#session.qualities.wanted = wanted;
  }

  /** A stream's sound tracks. Empty when there is no choice; final once `duration` is known. */
  get audioTracks(): readonly MetaCastOption[] {
    return this.#audioTracks.value;
  }

  /** The `id` of the sound track that plays, or `null` without a choice. Setting `null` goes by the player's language. */
  get audioTrack(): string | null {
    return this.#session.audioTracks.current ?? null;
  }

  set audioTrack(id: string | null) {
    if (id && !this.#controller.accepts('audioTrack', id, this.audioTracks)) return;
    this.#session.audioTracks.wanted = id || undefined;
  }

  /** The caption tracks of the page, the document and the stream. */
  get captionTracks(): readonly MetaCastOption[] {
    return this.#captionTracks.value;
  }

  /** The `id` of the captions that show, or `null` when they are off. */
  get captionTrack(): string | null {
    return this.#controller.view.captionTrackId ?? null;
  }

  set captionTrack(id: string | null) {
    if (id && !this.#controller.accepts('captionTrack', id, this.captionTracks)) return;
    this.#controller.view.showCaptions(id ?? undefined);
  }

  /** The reader's warnings and the player's. Each also goes to the console, once. */
  get warnings(): readonly Warning[] {
    return this.#session.warnings;
  }

  /** Why the lecture cannot be played. */
  get error(): MetaCastPlayerError | null {
    const { error } = this.#session.state;
    return error ? { code: error.code, message: error.message } : null;
  }

  /** The page's own texts, which replace the player's. */
  get strings(): Partial<MetaCastStrings> {
    return this.#controller.locale.strings;
  }

  set strings(strings: Partial<MetaCastStrings>) {
    this.#controller.locale.strings = strings ?? {};
  }

  /** Plays, and resolves when the picture moves. It rejects as a video's `play()` does. */
  async play(): Promise<void> {
    const { error } = this.#session.state;
    if (error) throw new DOMException(error.message, 'NotSupportedError');
    await this.#session.play();
    await this.#eventsSent;
  }

  /** Pauses. */
  pause(): void {
    this.#controller.pause();
  }

  /** Fetches the document again and goes back to its beginning. */
  load(): void {
    this.#controller.restart();
  }

  /** Puts the focus in the player, so that its keys work. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot
      ?.querySelector<HTMLElement>(this.error ? '.error-panel .actions > *' : '[part=play]')
      ?.focus(options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) upgradeProperties(this);
    this.#controller.enterPage();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved is back before this runs, and plays on.
    queueMicrotask(() => {
      if (!this.isConnected) this.#controller.leavePage();
    });
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    // The viewer may have chosen otherwise since the page last set these two.
    if (before !== value || name === 'layout' || name === 'presentation')
      this.#controller.onAttribute(name, before, value);
  }

  /** @internal */
  protected override render(): unknown {
    return watch(frame, this.#controller);
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    const complete = await super.getUpdateComplete();
    await viewsDrawn();
    return complete;
  }

  /** @internal */
  get [EDITOR_SEAM](): EditorSeam {
    const controller = this.#controller;
    const { session, view } = controller;
    return {
      setDocument(located) {
        session.setDocument(located);
        if (!controller.isOnPage) session.stop();
      },
      closePanel: () => (view.chosen.panel = false),
      video: session.surface.video,
    };
  }

  /** An element that is on no page never updates. */
  async #drawn(): Promise<void> {
    if (this.#controller.isOnPage) await this.updateComplete;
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
