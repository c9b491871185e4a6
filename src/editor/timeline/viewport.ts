import { clamp } from '../../format/timeline/timeline.js';
import { reactive } from '../../common/reactive.js';

/** Seconds across the timeline at its closest, where each frame is tens of pixels wide. */
const CLOSEST = 1;
/** The share of the width that is left before a time that is brought into view. */
const LEAD = 0.1;

/** The stretch of the recording that the timeline shows. */
export class Viewport {
  readonly #length: () => number;
  readonly #state = reactive({ from: 0, span: Infinity, width: 1000 });
  readonly #resizes = new ResizeObserver(([entry]) => (this.#state.width = entry!.contentRect.width || 1));

  constructor(length: () => number) {
    this.#length = length;
  }

  /** In CSS pixels. */
  get width(): number {
    return this.#state.width;
  }

  /** Takes the width of this element from now on. */
  readonly observe = (element?: Element): void => {
    this.#resizes.disconnect();
    if (element) this.#resizes.observe(element);
  };

  get span(): number {
    return Math.min(this.#state.span, this.#length()) || CLOSEST;
  }

  get from(): number {
    return clamp(this.#state.from, 0, this.#length() - this.span);
  }

  get to(): number {
    return this.from + this.span;
  }

  get isWhole(): boolean {
    return this.span >= this.#length();
  }

  get isClosest(): boolean {
    return this.span <= CLOSEST;
  }

  get secondsPerPixel(): number {
    return this.span / this.width;
  }

  xOf(time: number): number {
    return (time - this.from) / this.secondsPerPixel;
  }

  timeAt(x: number): number {
    return clamp(this.from + x * this.secondsPerPixel, 0, this.#length());
  }

  shows(time: number): boolean {
    return time >= this.from && time <= this.to;
  }

  /** Comes closer by the factor. The time `about` stays where it is, or comes to the middle if it is out of view. */
  zoom(factor: number, about: number): void {
    const share = this.shows(about) ? (about - this.from) / this.span : 0.5;
    const span = Math.max(this.span / factor, CLOSEST);
    Object.assign(this.#state, { from: about - share * span, span: span < this.#length() ? span : Infinity });
  }

  /** Shows a stretch, with some room on either side. */
  frame(from: number, to: number): void {
    const span = Math.max((to - from) / (1 - 2 * LEAD), CLOSEST);
    Object.assign(this.#state, { from: (from + to - span) / 2, span });
  }

  showWhole(): void {
    this.#state.span = Infinity;
  }

  moveTo(from: number): void {
    this.#state.from = from;
  }

  reveal(time: number): void {
    if (!this.shows(time)) this.moveTo(time - this.span * (time < this.from ? 1 - LEAD : LEAD));
  }
}
