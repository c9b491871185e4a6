import { effect } from '@preact/signals-core';
import { Alarm } from '../../common/clock.js';
import { listen } from '../../common/scope.js';
import { copyOf, sizeOf, type Preference } from '../../format/copies.js';
import type { PlayerEvents } from '../events.js';
import type { Display, Platform } from '../platform.js';
import type { State } from '../state.js';
import type { VideoSurface } from '../video-surface.js';

/** So many stalls within so many seconds show that the network is too slow for a copy. */
const STALLS = 3;
const STALL_WINDOW = 120;
/** Each so many seconds without progress count as a stall too, since Firefox may stand still without saying so. */
const LONG_STALL = 2;
/** Seconds for which the player must keep a new size, since a change of file stops the picture for a moment. */
const RESIZE_REST = 1;
/** Pixels beyond these for each CSS pixel are not worth their bytes. */
const MAX_DENSITY = 2;
/** A copy may be stretched a little. */
const ENOUGH = 0.9;

/** The height in device pixels that a 16:9 picture needs in this box. */
export function heightNeededBy(box: HTMLElement, display: Display): number {
  const { width, height, density } = display.measure(box);
  return Math.min((width * 9) / 16, height) * Math.min(density, MAX_DENSITY) * ENOUGH;
}

interface Parts {
  state: Readonly<State>;
  surface: VideoSurface;
  events: PlayerEvents;
  platform: Platform;
}

/** What Auto goes by among files, which cannot adapt by themselves: the player's size, and stalls. */
export class AutoQuality {
  readonly #parts: Parts;
  /** It only grows: a smaller player is no reason to interrupt a video that plays well. */
  #needed = 0;
  #limit = Infinity;
  #stalls: number[] = [];
  readonly #longStall: Alarm;

  constructor(parts: Parts, onChange: () => void) {
    this.#parts = parts;
    this.#longStall = new Alarm(parts.platform.clock);
    listen(parts.events, 'waiting', () => this.#countStall(onChange));
    listen(parts.events, 'playing timeupdate pause', () => {
      if (parts.state.play === 'playing' && this.#size)
        this.#longStall.set(LONG_STALL, () => this.#countStall(onChange));
      else this.#longStall.clear();
    });
    effect(() => {
      if (parts.state.load !== 'ready' || !this.#size) return undefined;
      const scope = new AbortController();
      this.#watchSize(onChange, scope.signal);
      return () => scope.abort();
    });
  }

  get bounds(): Omit<Preference, 'id'> {
    this.#needed ||= heightNeededBy(this.#parts.surface.box, this.#parts.platform.display);
    return { needed: this.#needed, limit: this.#limit };
  }

  reset(): void {
    this.#needed = 0;
    this.#limit = Infinity;
    this.#stalls = [];
  }

  get #size(): number | undefined {
    const { candidate } = this.#parts.state;
    return candidate && sizeOf(copyOf(candidate));
  }

  /** Waiting at the start, after a seek, or for the other picture says nothing of this file. */
  get #isStall(): boolean {
    const { state, surface } = this.#parts;
    const { paused, seeking, played } = surface.video;
    return state.load === 'ready' && !state.seeking && !paused && !seeking && played.length > 0;
  }

  #countStall(onChange: () => void): void {
    const size = this.#size;
    if (!size || !this.#isStall) return;
    const now = this.#parts.platform.clock.now();
    this.#stalls = [...this.#stalls.filter((time) => time > now - STALL_WINDOW), now];
    if (this.#stalls.length < STALLS) return this.#longStall.set(LONG_STALL, () => this.#countStall(onChange));
    this.#stalls = [];
    this.#limit = size - 1;
    // Not from within the event, whose sender still counts on its source.
    queueMicrotask(onChange);
  }

  #watchSize(onChange: () => void, signal: AbortSignal): void {
    const { box } = this.#parts.surface;
    const { clock, display } = this.#parts.platform;
    const rest = new Alarm(clock, signal);
    const measure = (): void => {
      const needed = heightNeededBy(box, display);
      if (!box.clientWidth || needed <= this.#needed) return;
      this.#needed = needed;
      onChange();
    };
    display.onResize(box, () => rest.set(RESIZE_REST, measure), signal);
  }
}
