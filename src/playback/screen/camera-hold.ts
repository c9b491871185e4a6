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

/** Seconds between looks at a hold. */
const TICK = 0.25;
/** Seconds without a hold after which the earlier ones are forgotten. Until then they add up, since a stutter is no better. */
const FORGET_AFTER = 10;

/** Keeps the camera standing while the capture lacks data, but only for some seconds. Then the capture is left behind. */
export class CameraHold {
  readonly #parts: Parts;
  readonly #own = reactive({ isBehind: false });
  readonly #tick: Alarm;
  #isHeld = false;
  #heldFor = 0;
  #lastHeldAt = 0;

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
    if (isHeld) this.#tick.set(TICK, () => this.#count());
    else this.#tick.clear();
    this.#parts.transport.hold(isHeld);
  }

  /** The capture has caught up, or is played no more. */
  reset(): void {
    this.set(false);
    this.#heldFor = 0;
    this.#own.isBehind = false;
  }

  /** Only seconds count in which the camera could have played. */
  #count(): void {
    const { platform, transport, surface } = this.#parts;
    const now = platform.clock.now();
    const couldPlay = !transport.paused && hasData(surface.video);
    this.#heldFor = couldPlay && now < this.#lastHeldAt + FORGET_AFTER ? this.#heldFor + TICK : 0;
    this.#lastHeldAt = now;
    if (this.#heldFor < TELL_AFTER) return this.#tick.set(TICK, () => this.#count());
    this.#own.isBehind = true;
    this.set(false);
  }
}
