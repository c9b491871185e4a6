import { Alarm } from '../common/clock.js';
import { onChange } from '../common/reactive.js';
import { listen } from '../common/scope.js';
import { GIVE_UP_AFTER, TELL_AFTER } from './network/policy.js';
import type { Page } from './page.js';
import type { Platform } from './platform.js';
import { NO_DATA } from './sources/source.js';
import { hasSource, type Stall, type StallFields, type State } from './state.js';
import { isPaused } from './transport-rules.js';
import type { VideoSurface } from './video-surface.js';
import { hasData, needsData } from './video.js';

interface Parts {
  state: Readonly<State> & StallFields;
  page: Page;
  platform: Platform;
  surface: VideoSurface;
}

/** Counts the seconds that the viewer has waited without a byte coming, through however many tries. */
export class Standstill {
  readonly #parts: Parts;
  readonly #onTooLong: (stall: Stall) => void;
  readonly #tick: Alarm;
  /** None while the video has what it needs, and so is not watched. */
  #seconds?: number;
  #lastFault?: Stall;

  constructor(parts: Parts, onTooLong: (stall: Stall) => void) {
    const { state, platform, surface } = (this.#parts = parts);
    this.#onTooLong = onTooLong;
    this.#tick = new Alarm(platform.clock);
    const onVideo = (types: string, listener: () => void): void =>
      listen(surface.box, types, listener, undefined, true);
    onVideo('progress canplay seeked playing', () => this.noteData());
    onVideo('waiting seeking emptied', () => this.#watch());
    onChange(
      () => state.load,
      (load) => (hasSource(load) ? this.#watch() : this.noteData()),
    );
    onChange(
      () => isPaused(state.play),
      () => this.restart(),
    );
  }

  /** Whether the viewer waits for the network: for the lecture to appear, to play, or to get to a place. */
  get isFelt(): boolean {
    const { state, platform } = this.#parts;
    if (!this.#needsData) return false;
    // Chromium does not begin to load in a tab that has never been shown.
    return !isPaused(state.play) || (!platform.display.hidden && (state.seeking || state.videoLength === undefined));
  }

  noteData(): void {
    this.#parts.state.stall = this.#lastFault = undefined;
    this.restart();
  }

  noteFault(url: string, reason: string): void {
    const { state } = this.#parts;
    this.#lastFault = { url, reason };
    if (state.stall) state.stall = this.#lastFault;
  }

  /** Gives the tries their whole time again. */
  restart(): void {
    this.#seconds &&= 0;
    this.#watch();
  }

  get #needsData(): boolean {
    const { state, page, surface } = this.#parts;
    if (state.load === 'fetching') return !!page.attribute('src');
    return hasSource(state.load) && (needsData(surface.video) || (!isPaused(state.play) && !hasData(surface.video)));
  }

  #watch(): void {
    if (this.#seconds !== undefined) return;
    this.#seconds = 0;
    this.#tick.set(1, () => this.#onSecond());
  }

  #onSecond(): void {
    const { state, page } = this.#parts;
    if (!this.#needsData) {
      state.stall = this.#seconds = undefined;
      return;
    }
    this.#tick.set(1, () => this.#onSecond());
    this.#seconds = this.isFelt ? this.#seconds! + 1 : 0;
    if (this.#seconds < TELL_AFTER) return;
    const url = state.load === 'fetching' ? page.attribute('src')! : state.candidate!.url;
    const stall = (state.stall ??= this.#lastFault ?? { url, reason: NO_DATA.reason });
    if (this.#seconds >= GIVE_UP_AFTER) this.#onTooLong(stall);
  }
}
