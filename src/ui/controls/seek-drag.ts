import { clamp } from '../../format/timeline/timeline.js';

/** Pixels that a finger may wander and still tap. */
const SLOP = 8;
/** Pixels from the knob within which a finger that drags takes the knob from where it is. */
const KNOB_REACH = 22;
/** Pixels above the bar from which a drag is fine, and from which it is finest. */
const FINE_HEIGHT = 45;
const FINEST_HEIGHT = 90;
/** How many times slower a fine drag is. */
const FINE_FACTOR = 5;
const FINEST_SECONDS_PER_PIXEL = 0.2;

/** On a bar this long a pixel is more than a second. */
const isLong = (bar: DOMRect, duration: number): boolean => duration > bar.width;

/** The time at a place on the bar. On a long one it is a whole second, just as the preview writes it. */
export function timeOnBar(x: number, bar: DOMRect, duration: number): number {
  const time = clamp((x - bar.left) / bar.width, 0, 1) * duration;
  return isLong(bar, duration) && time < duration ? Math.floor(time) : time;
}

/** One press on the seek bar, and the time that it has come to. */
export class SeekDrag {
  readonly isFinger: boolean;
  /** A mouse drags from the moment that it is pressed, and a finger once it has gone sideways. */
  hasBegun: boolean;
  time: number;
  /** Pixels that the pointer is above where it was pressed. */
  height = 0;

  readonly #bar: DOMRect;
  readonly #duration: number;
  readonly #start: { x: number; y: number };
  /** The position, if the press was on the knob. */
  readonly #knobTime?: number;
  #lastX: number;
  #hasWandered = false;
  /** Whether the time follows the pointer's movement, having left the pointer's place. */
  #isRelative = false;

  constructor({ clientX: x, clientY: y, pointerType }: PointerEvent, bar: DOMRect, duration: number, position: number) {
    this.isFinger = pointerType === 'touch';
    this.hasBegun = !this.isFinger;
    this.time = timeOnBar(x, bar, duration);
    this.#bar = bar;
    this.#duration = duration;
    this.#start = { x, y };
    this.#lastX = x;
    if (Math.abs(bar.left + (position / duration) * bar.width - x) < KNOB_REACH) this.#knobTime = position;
  }

  /** False for a finger that has only gone up or down: it meant to scroll. */
  get meansToSeek(): boolean {
    return this.hasBegun || !this.#hasWandered;
  }

  /** Whether to tell the viewer of fine seeking. */
  get couldBeFiner(): boolean {
    return this.#hasWandered && this.height < FINE_HEIGHT && isLong(this.#bar, this.#duration);
  }

  move({ clientX: x, clientY: y }: PointerEvent): void {
    const across = Math.abs(x - this.#start.x);
    const upOrDown = Math.abs(y - this.#start.y);
    this.#hasWandered ||= Math.max(across, upOrDown) > SLOP;
    if (!this.hasBegun && across > SLOP && across > upOrDown) this.#begin();
    if (!this.hasBegun) return;

    this.height = isLong(this.#bar, this.#duration) ? Math.max(this.#start.y - y, 0) : 0;
    this.#isRelative ||= this.height >= FINE_HEIGHT;
    this.time = this.#isRelative
      ? clamp(this.time + (x - this.#lastX) * this.#secondsPerPixel, 0, this.#duration)
      : timeOnBar(x, this.#bar, this.#duration);
    this.#lastX = x;
  }

  #begin(): void {
    this.hasBegun = true;
    if (this.#knobTime === undefined) return;
    this.time = this.#knobTime;
    this.#isRelative = true;
  }

  get #secondsPerPixel(): number {
    const usual = this.#duration / this.#bar.width;
    if (this.height < FINE_HEIGHT) return usual;
    return this.height < FINEST_HEIGHT ? usual / FINE_FACTOR : FINEST_SECONDS_PER_PIXEL;
  }
}
