import type { Bus } from './bus.js';
import { Cover } from './cuts/cover.js';
import { listen } from './scope.js';

/** Stops a video's downloads and frees its decoder. */
export function release(video: HTMLVideoElement): void {
  video.removeAttribute('src');
  video.replaceChildren();
  video.load();
}

/** The video with its cover. One element serves every source, since iOS grants sound to an element, not to a page. */
export class Picture {
  readonly box = document.createElement('div');
  readonly cover = new Cover();
  video = document.createElement('video');

  readonly #bus: Bus;
  #rate = 1;
  #volume = 1;
  #muted = false;
  #hushed = false;

  constructor(bus: Bus) {
    this.#bus = bus;
    this.box.append(this.video, this.cover.canvas);
    this.adopt(this.video);
    const on = (types: string, listener: (event: Event) => void): void =>
      listen(this.box, types, listener, undefined, true);
    // A picture-in-picture window has sound controls of its own. WebKit rounds the volume that it is given.
    on('volumechange', () => {
      const { muted, volume } = this.video;
      this.muted = muted;
      if (!this.#hushed && Math.abs(volume - this.#volume) > 0.001) this.volume = volume;
    });
    // WebKitGTK turns the sound on as a source loads.
    on('durationchange', () => (this.video.muted = this.#muted));
    on('ratechange', () => (this.rate = this.video.playbackRate));
    on('enterpictureinpicture leavepictureinpicture resize', () => bus.change());
    // The browser's own menu offers controls and casting, which know nothing of the cuts.
    on('contextmenu', (event) => event.preventDefault());
  }

  get rate(): number {
    return this.#rate;
  }

  set rate(rate: number) {
    if (rate === this.#rate) return;
    // A new source resets the rate to the default one.
    this.video.defaultPlaybackRate = this.video.playbackRate = rate;
    this.#rate = rate;
    this.#bus.change('ratechange');
  }

  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    if (volume === this.#volume) return;
    // The video refuses a volume that is out of range, so it is told even at a cut.
    this.#volume = this.video.volume = volume;
    if (this.#hushed) this.video.volume = 0;
    this.#bus.change('volumechange');
  }

  /** Turns the sound down for a moment, unknown to the page. Muting would not do: unmuting can need a gesture. */
  hush(hushed: boolean): void {
    if (hushed !== this.#hushed) this.video.volume = hushed ? 0 : this.#volume;
    this.#hushed = hushed;
  }

  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    if (muted === this.#muted) return;
    this.#muted = this.video.muted = muted;
    this.#bus.change('volumechange');
  }

  /** Takes over a video that the page has begun to load. */
  adopt(video: HTMLVideoElement): void {
    for (const name of video.getAttributeNames())
      if (!/^(src|crossorigin|preload)$/.test(name)) video.removeAttribute(name);
    video.pause();
    Object.assign(video, {
      volume: this.#volume,
      muted: this.#muted,
      defaultPlaybackRate: this.#rate,
      playbackRate: this.#rate,
      playsInline: true,
      // Firefox would make it a Tab stop.
      tabIndex: -1,
      disableRemotePlayback: true,
    });
    this.video.replaceWith(video);
    this.video = video;
  }
}
