import { ModelClock } from './clock.js';
import { ModelBox, ModelCanvas, ModelElement } from './elements.js';
import { ModelNetwork } from './network.js';
import { ModelVideo } from './video.js';

/** A tab with its screen, which is a `Display` of src/playback/platform.ts, and the clock and the network that it has. */
export class ModelBrowser {
  clock = new ModelClock();
  network = new ModelNetwork(this.clock);
  hidden = false;
  inPictureInPicture = false;
  /** Whether a video with sound is refused, for want of a gesture. */
  refusesSound = false;
  videos = [];
  /** Called at each refresh of the screen. */
  onRefresh = () => {};

  #boxes = [];
  #animationFrames = [];
  #visibility = new ModelElement();

  /** `ways` is one of engines.js. */
  constructor(ways, random) {
    this.ways = ways;
    this.random = random;
    this.clock.onRefresh = () => this.#refresh();
  }

  createElement(name) {
    if (name === 'canvas') return new ModelCanvas();
    const [list, element] = name === 'video' ? [this.videos, new ModelVideo(this)] : [this.#boxes, new ModelBox()];
    list.push(element);
    return element;
  }

  grabFrame(video) {
    return video.grabFrame();
  }

  measure({ clientWidth, clientHeight }) {
    return { width: clientWidth, height: clientHeight, density: 1 };
  }

  onAnimationFrame(action) {
    this.#animationFrames.push(action);
  }

  onResize(box, listener, signal) {
    box.addEventListener('boxresize', listener, { signal });
  }

  onVisibilityChange(listener, signal) {
    this.#visibility.addEventListener('visibilitychange', listener, { signal });
  }

  setHidden(hidden) {
    if (hidden === this.hidden) return;
    this.hidden = hidden;
    // A tab that comes back is rendered before it is shown.
    this.#commit();
    this.#visibility.dispatchEvent({ type: 'visibilitychange' });
  }

  /** When the frame began that the viewer sees in a box, or null. A video's frames reach the screen without the page. */
  frameIn({ video, rendered }) {
    if (!rendered) return null;
    return rendered.isCovered ? rendered.frame : video.frame;
  }

  #refresh() {
    for (const video of this.videos) video.refresh();
    this.onRefresh();
    if (this.hidden || this.clock.isHeldUp) return;
    const callbacks = [
      ...this.videos.flatMap((video) => video.takeFrameCallbacks()),
      ...this.#animationFrames.splice(0),
    ];
    for (const callback of callbacks) this.clock.after(0, callback);
    // What the page has done by the end of this rendering is on screen from the next refresh.
    if (callbacks.length) this.clock.after(0, () => this.#commit());
    else this.#commit();
  }

  #commit() {
    for (const box of this.#boxes) box.rendered = { isCovered: !box.canvas.hidden, frame: box.canvas.frame };
  }
}
