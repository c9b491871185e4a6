import { clamp } from '../../format/timeline/timeline.js';
import { reactive } from '../../common/reactive.js';

/** From the middle of the slide's box, in widths and heights of that box, so that it holds when the box is resized. */
export interface Point {
  x: number;
  y: number;
}

const MIDDLE: Point = { x: 0, y: 0 };
const MAX_SCALE = 6;
/** What a button or a key multiplies the scale by. */
const SCALE_STEP = 1.5;
/** How far an arrow key moves the slide. */
const LOOK_STEP = 0.15;

type Picture = HTMLImageElement | HTMLVideoElement;

/** The enlarged slide or screen capture: whether it is open, and which part of it the viewer looks at. */
export class SlideZoom {
  readonly #picture: () => Picture | undefined;
  readonly #state = reactive({ isOpen: false, scale: 1, offset: MIDDLE });

  constructor(picture: () => Picture | undefined) {
    this.#picture = picture;
  }

  /** Whether there is anything to enlarge. */
  get hasPicture(): boolean {
    return !!this.#picture();
  }

  get isOpen(): boolean {
    return this.#state.isOpen;
  }

  /** At 1 the slide is whole. */
  get scale(): number {
    return this.#state.scale;
  }

  /** Where the slide's middle is. */
  get offset(): Point {
    return this.#state.offset;
  }

  open(): void {
    this.#state.isOpen = true;
  }

  close(): void {
    this.#state.isOpen = false;
    this.showWhole();
  }

  showWhole(): void {
    this.#state.scale = 1;
    this.#state.offset = MIDDLE;
  }

  /** What is at the point stays there. */
  scaleBy(factor: number, { x, y }: Point): void {
    const { scale, offset } = this;
    this.#state.scale = clamp(scale * factor, 1, MAX_SCALE);
    const growth = this.scale / scale;
    this.#moveTo(x + (offset.x - x) * growth, y + (offset.y - y) * growth);
  }

  step(direction: 1 | -1): void {
    this.scaleBy(SCALE_STEP ** direction, MIDDLE);
  }

  moveBy(x: number, y: number): void {
    this.#moveTo(this.offset.x + x, this.offset.y + y);
  }

  /** Brings into view more of what lies in a direction. */
  look(x: number, y: number): void {
    this.moveBy(-x * LOOK_STEP, -y * LOOK_STEP);
  }

  /** No edge of the slide comes further in than it lies when the slide is whole. */
  #moveTo(x: number, y: number): void {
    const within = (value: number, extent: number): number => {
      const limit = (extent * (this.scale - 1)) / 2;
      return clamp(value, -limit, limit);
    };
    const extent = extentOf(this.#picture());
    this.#state.offset = { x: within(x, extent.x), y: within(y, extent.y) };
  }
}

/** The share of its box that a whole slide covers, in each direction. */
function extentOf(picture: Picture | undefined): Point {
  if (!picture?.offsetHeight) return { x: 1, y: 1 };
  const boxShape = picture.offsetWidth / picture.offsetHeight;
  const shape =
    'videoWidth' in picture ? picture.videoWidth / picture.videoHeight : picture.naturalWidth / picture.naturalHeight;
  // A video has no shape until its metadata has loaded.
  const widerThanBox = Number.isNaN(shape) ? 1 : shape / boxShape;
  return { x: Math.min(widerThanBox, 1), y: Math.min(1 / widerThanBox, 1) };
}
