import type { Candidate } from '../format/candidates.js';
import { Cover } from './cuts/cover.js';
import type { PlayerEvents } from './events.js';
import type { Page } from './page.js';
import { unmutesByItself } from './quirks/webkit-unmute.js';
import { reactive, Trigger } from '../common/reactive.js';
import { listen } from '../common/scope.js';
import { isLoading, release } from './sources/video-element.js';

/** WebKit rounds the volume that it is given, which is no change by the viewer. */
const VOLUME_EPSILON = 0.001;

/** The video with its cover. One element serves every source, since iOS grants sound to an element, not to a page. */
export class VideoSurface {
  /** Holds both. A view puts it on the stage. */
  readonly box = document.createElement('div');
  readonly cover = new Cover();

  readonly #events: PlayerEvents;
  readonly #state = reactive({
    video: document.createElement('video'),
    rate: 1,
    volume: 1,
    muted: false,
  });
  readonly #resized = new Trigger();
  #silenced = false;

  constructor(events: PlayerEvents) {
    this.#events = events;
    this.box.append(this.video, this.cover.canvas);
    this.#adopt(this.video);
    // Media events do not bubble, but they can be captured, whichever video is in the box.
    const on = (types: string, listener: (event: Event) => void): void =>
      listen(this.box, types, listener, undefined, true);
    on('durationchange playing volumechange', () => {
      if (this.muted && unmutesByItself()) this.video.muted = true;
    });
    // A picture-in-picture window has sound controls of its own.
    on('volumechange', () => {
      if (this.#silenced) return;
      const { muted, volume } = this.video;
      this.muted = muted;
      if (Math.abs(volume - this.volume) > VOLUME_EPSILON) this.volume = volume;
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
    // The video throws on a volume that is out of range, so it is told even while it is silenced.
    this.video.volume = volume;
    if (this.#silenced) this.video.volume = 0;
    this.#state.volume = volume;
    this.#events.emit('volumechange');
  }

  get muted(): boolean {
    return this.#state.muted;
  }

  set muted(muted: boolean) {
    if (muted === this.muted) return;
    this.#state.muted = this.video.muted = muted;
    this.#events.emit('volumechange');
  }

  /** Turns the sound down for a moment, unknown to the page. Muting would not do: unmuting can need a gesture. */
  silence(silenced: boolean): void {
    if (silenced === this.#silenced) return;
    this.#silenced = silenced;
    this.video.volume = silenced ? 0 : this.volume;
    this.video.muted = this.muted;
  }

  async togglePictureInPicture(): Promise<void> {
    if ((this.video.getRootNode() as ShadowRoot).pictureInPictureElement) await document.exitPictureInPicture();
    else await this.video.requestPictureInPicture();
  }

  /** Takes the page's own video if that is loading this very file, and else stops it and keeps ours. */
  prepareFor({ url, kind }: Candidate, page: Page): void {
    // Until a cutter has it, a video that is played runs from its beginning, which may be cut.
    this.silence(true);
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
      volume: this.#silenced ? 0 : this.volume,
      muted: this.muted,
      defaultPlaybackRate: this.rate,
      playbackRate: this.rate,
      playsInline: true,
      // Firefox would make it a Tab stop.
      tabIndex: -1,
      disableRemotePlayback: true,
    });
    this.video.replaceWith(video);
    this.#state.video = video;
  }
}
