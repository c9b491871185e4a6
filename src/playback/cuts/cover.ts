import { withFrame } from './frames.js';

/** Milliseconds to wait for the page to be rendered. */
const RENDER_WAIT = 250;

/** Whether a frame with this time may be shown. Without a time, it is the one that the video has now. */
type Keeps = (time?: number) => boolean;

/**
 * A canvas that lies over the video whenever a cut frame could be on it.
 * Browsers show frames without asking a script, but a canvas shows only what a script has let through.
 */
export class Cover {
  readonly canvas = document.createElement('canvas');
  /** Resolves when the cover is on screen. That takes a rendering of the page, which a new frame of video does not. */
  shown?: Promise<unknown>;

  get up(): boolean {
    return !this.canvas.hidden;
  }

  /** Puts the cover up with nothing on it. */
  blank(): void {
    this.canvas.width = this.canvas.height = 1;
    if (this.up) return;
    this.canvas.hidden = false;
    this.shown = new Promise((resolve) => {
      requestAnimationFrame(() => requestAnimationFrame(resolve));
      // A page or a frame that is out of sight is not rendered.
      setTimeout(resolve, document.hidden ? 0 : RENDER_WAIT);
    });
  }

  /** Puts the video's present frame on the cover, if that is up and the frame is kept. */
  paint(video: HTMLVideoElement, keeps: Keeps): void {
    if (!this.up) return;
    const { canvas } = this;
    withFrame(video, (picture, time) => {
      if (!video.videoWidth || !keeps(time)) return;
      // Setting a size clears the canvas, and the copy may fail: WebKitGTK gives up on a slow one.
      if (canvas.width !== video.videoWidth) canvas.width = video.videoWidth;
      if (canvas.height !== video.videoHeight) canvas.height = video.videoHeight;
      canvas.getContext('2d')?.drawImage(picture, 0, 0, canvas.width, canvas.height);
    });
  }

  /** Freezes what is on screen. */
  hold(video: HTMLVideoElement, keeps: Keeps): void {
    if (this.up) return;
    this.blank();
    this.paint(video, keeps);
  }

  lift(): void {
    if (this.up) this.canvas.hidden = true;
  }
}
