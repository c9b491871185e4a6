import type { Platform } from '../platform.js';
import type { Picture } from './frame-reader.js';

/** Seconds to wait for the page to be rendered. */
const RENDER_WAIT = 0.25;

/**
 * A canvas that lies over the video whenever a cut frame could be on it.
 * Browsers show frames without asking a script, but a canvas shows only what a script has let through.
 */
export class Cover {
  readonly canvas: HTMLCanvasElement;
  /** Resolves when the cover is on screen. That takes a rendering of the page, which a new frame of video does not. */
  shown?: Promise<void>;

  readonly #platform: Platform;

  constructor(platform: Platform) {
    this.#platform = platform;
    this.canvas = platform.display.createElement('canvas');
  }

  get up(): boolean {
    return !this.canvas.hidden;
  }

  /** Puts the cover up with nothing on it. */
  blank(): void {
    const { clock, display } = this.#platform;
    this.canvas.width = this.canvas.height = 1;
    if (this.up) return;
    this.canvas.hidden = false;
    this.shown = new Promise((resolve) => {
      display.onAnimationFrame(() => display.onAnimationFrame(resolve));
      // A page or a frame that is out of sight is not rendered.
      clock.after(display.hidden ? 0 : RENDER_WAIT, resolve);
    });
  }

  paint({ image, width, height }: Picture): void {
    const { canvas } = this;
    // Setting a size clears the canvas, which would leave it empty if the video has no frame to copy just now.
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  }

  lift(): void {
    if (this.up) this.canvas.hidden = true;
  }
}
