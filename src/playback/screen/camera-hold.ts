import { Alarm } from '../../common/clock.js';
import { reactive } from '../../common/reactive.js';
import { TELL_AFTER } from '../network/policy.js';
import type { Platform } from '../platform.js';
import type { Transport } from '../transport.js';
import type { VideoSurface } from '../video-surface.js';
import { hasData } from '../video.js';

interface Parts {
  platform: Platform;
  transport: Transport;
  surface: VideoSurface;
}

/** Keeps the camera standing while the capture lacks data, but only for some seconds. Then the capture is left behind. */
export class CameraHold {
  readonly #parts: Parts;
  readonly #own = reactive({ isBehind: false });
  readonly #tick: Alarm;
  #isHeld = false;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#tick = new Alarm(parts.platform.clock);
  }

  get isBehind(): boolean {
    return this.#own.isBehind;
  }

  /** A capture that is behind holds nothing. */
  set(isNeeded: boolean): void {
    const isHeld = isNeeded && !this.#own.isBehind;
    if (isHeld === this.#isHeld) return;
    this.#isHeld = isHeld;
    if (isHeld) this.#countFrom(0);
    else this.#tick.clear();
    this.#parts.transport.hold(isHeld);
  }

  /** The capture has caught up, or is played no more. */
  reset(): void {
    this.set(false);
    this.#own.isBehind = false;
  }

  /** Only seconds count in which the camera could have played. */
  #countFrom(seconds: number): void {
    const { transport, surface } = this.#parts;
    if (seconds < TELL_AFTER) {
      this.#tick.set(1, () => this.#countFrom(!transport.paused && hasData(surface.video) ? seconds + 1 : 0));
      return;
    }
    this.#own.isBehind = true;
    this.set(false);
  }
}
