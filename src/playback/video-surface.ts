import { reactive, Trigger } from '../common/reactive.js';
import { listen } from '../common/scope.js';
import type { Candidate } from '../format/candidates.js';
import { Cover } from './cuts/cover.js';
import type { Engine } from './engines/engine.js';
import type { PlayerEvents } from './events.js';
import type { Page } from './page.js';
import type { Platform } from './platform.js';
import { isLoading, release } from './sources/video-element.js';
import { playVideo } from './video.js';

/** WebKit rounds the volume that it is given, which is no change by the viewer. */
const VOLUME_EPSILON = 0.001;

/** The video with its cover. One element serves every source, since iOS grants sound to an element, not to a page. */
export class VideoSurface {
  /** Holds both. A view puts it on the stage. */
  readonly box: HTMLElement;
  readonly cover: Cover;

  readonly #events: PlayerEvents;
  readonly #engine: Engine;
  readonly #state: { video: HTMLVideoElement; rate: number; volume: number; muted: boolean };
  readonly #resized = new Trigger();
  #mutedForCut = false;

  constructor(events: PlayerEvents, platform: Platform) {
    const { engine, display } = platform;
    this.#events = events;
    this.#engine = engine;
    this.#state = reactive({ video: display.createElement('video'), rate: 1, volume: 1, muted: false });
    this.cover = new Cover(platform);
    this.box = display.createElement('div');
    this.box.append(this.video, this.cover.canvas);
    this.#adopt(this.video);
    // Media events do not bubble, but they can be captured, whichever video is in the box.
    const on = (types: string, listener: (event: Event) => void): void =>
      listen(this.box, types, listener, undefined, true);
    // A picture-in-picture window has sound controls of its own.
    on('volumechange', () => {
      if (this.#mutedForCut) return;
      const { muted, volume } = this.video;
      this.muted = muted;
      if (engine.obeysVolume && Math.abs(volume - this.volume) > VOLUME_EPSILON) this.volume = volume;
    });
    on('ratechange', () => (this.rate = this.video.playbackRate));
    on('loadedmetadata resize emptied', () => this.#resized.fire());
    // The browser's own menu offers controls and casting, which know nothing of the cuts.
    on('contextmenu', (event) => event.preventDefault());
  }

  get video(): HTMLVideoElement {
    return this.#state.video;
  }

  /** False for sound alone, and before the metadata has loaded. */
  get hasPicture(): boolean {
    this.#resized.track();
    // Read now, since the metadata is there a moment before the events that say so.
    return this.video.videoWidth > 0;
  }

  get rate(): number {
    return this.#state.rate;
  }

  set rate(rate: number) {
    if (rate === this.rate) return;
    // A new source resets the rate to the default one.
    this.video.defaultPlaybackRate = this.video.playbackRate = rate;
    this.#state.rate = rate;
    this.#events.emit('ratechange');
  }

  get volume(): number {
    return this.#state.volume;
  }

  set volume(volume: number) {
    if (volume === this.volume) return;
    // The video throws on a volume that is out of range, so it is told even at a cut.
    this.video.volume = volume;
    this.#state.volume = volume;
    this.#applySound();
    this.#events.emit('volumechange');
  }

  get muted(): boolean {
    return this.#state.muted;
  }

  set muted(muted: boolean) {
    if (muted === this.muted) return;
    this.#state.muted = muted;
    this.#applySound();
    this.#events.emit('volumechange');
  }

  /** Turns the sound off for a moment, unknown to the page. */
  muteForCut(muted: boolean): void {
    if (muted === this.#mutedForCut) return;
    this.#mutedForCut = muted;
    this.#applySound();
  }

  /** `onRefused` is told if the browser wants a gesture first. */
  play(onRefused: (reason: Error) => void): void {
    // The browser decides within the call. It would let a muted video start, and then pause it when its sound came on.
    this.video.muted = this.muted;
    playVideo(this.video, onRefused);
    this.#applySound();
  }

  async togglePictureInPicture(): Promise<void> {
    if ((this.video.getRootNode() as ShadowRoot).pictureInPictureElement) await document.exitPictureInPicture();
    else await this.video.requestPictureInPicture();
  }

  /** Takes the page's own video if that is loading this very file, and else stops it and keeps ours. */
  prepareFor({ url, kind }: Candidate, page: Page): void {
    // Until a cutter has it, a video that is played runs from its beginning, which may be cut.
    this.muteForCut(true);
    const headStart = page.headStart();
    // Its captions are ours, whether or not the video is.
    headStart?.before(...headStart.querySelectorAll('track'));
    if (headStart && kind !== 'stream' && isLoading(headStart, url)) return this.#adopt(headStart);
    if (headStart) release(headStart);
    this.video.crossOrigin = page.attribute('crossorigin');
  }

  #adopt(video: HTMLVideoElement): void {
    for (const name of video.getAttributeNames()) {
      if (!['src', 'crossorigin', 'preload'].includes(name)) video.removeAttribute(name);
    }
    video.pause();
    Object.assign(video, {
      defaultPlaybackRate: this.rate,
      playbackRate: this.rate,
      playsInline: true,
      // Firefox would make it a Tab stop.
      tabIndex: -1,
      disableRemotePlayback: true,
    });
    this.video.replaceWith(video);
    this.#state.video = video;
    this.#applySound();
  }

  /** A cut goes by the volume where that works, since unmuting can need a gesture. */
  #applySound(): void {
    const { video } = this;
    video.volume = this.#mutedForCut ? 0 : this.volume;
    const ignoresVolume = !this.#engine.obeysVolume || video.volume > 0;
    video.muted = this.muted || (this.#mutedForCut && ignoresVolume);
  }
}
