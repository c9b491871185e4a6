import type { Context } from '../context.js';
import { onPictureClick } from './picture-click.js';
import type { Point } from './slide-zoom.js';

/** Pixels that a pointer may wander and still click. */
const SLOP = 6;
/** The scale that a click or a double tap zooms to. */
const CLICK_SCALE = 2.5;
/** Pixels of the wheel's turn that double the scale. A touchpad's pinch comes as a wheel with Ctrl, in far smaller steps. */
const DOUBLING_TURN = { wheel: 300, pinch: 70 };
/** Pixels in a line, for a wheel that counts in lines. */
const LINE = 33;

const distance = (a: MouseEvent, b: MouseEvent): number => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

/** What the pointer, the wheel and fingers do on the slide or the screen capture. It listens to that picture's box. */
export class SlideGestures {
  readonly #context: Context;
  /** The last event of each pointer that is down. */
  readonly #pressed = new Map<number, PointerEvent>();
  /** Pixels that they have moved since the first came down. */
  #travelled = 0;
  #hasPinched = false;

  constructor(context: Context) {
    this.#context = context;
  }

  readonly press = (event: PointerEvent): void => {
    if (event.button) return;
    if (event.isPrimary) {
      this.#pressed.clear();
      this.#travelled = 0;
      this.#hasPinched = false;
    }
    this.#pressed.set(event.pointerId, event);
    // The box stays when the slide in it changes.
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  };

  readonly move = (event: PointerEvent): void => {
    const { zoom } = this.#context.view;
    const last = this.#pressed.get(event.pointerId);
    if (!last) return;
    this.#pressed.set(event.pointerId, event);
    const other = [...this.#pressed.values()].find((each) => each !== event);
    const growth = other ? distance(event, other) / Math.max(distance(last, other), 1) : 1;
    if (growth > 1 && zoom.hasPicture) zoom.open();
    if (!zoom.isOpen) return;

    this.#travelled += distance(event, last);
    const box = boxOf(event);
    const [from, to] = [pointIn(box, last), pointIn(box, event)];
    if (!other) return zoom.moveBy(to.x - from.x, to.y - from.y);
    // Growing about the finger that rests keeps the slide under both.
    this.#hasPinched = true;
    const pivot = pointIn(box, other);
    zoom.scaleBy(growth, pivot);
    const slip = (axis: keyof Point): number => to[axis] - pivot[axis] - (from[axis] - pivot[axis]) * growth;
    zoom.moveBy(slip('x') / 2, slip('y') / 2);
  };

  readonly release = ({ pointerId }: PointerEvent): void => {
    const { zoom } = this.#context.view;
    this.#pressed.delete(pointerId);
    // A pinch back to the whole slide gives the stage back.
    if (this.#hasPinched && !this.#pressed.size && zoom.scale < 1.05) zoom.close();
  };

  readonly click = (event: MouseEvent): void => {
    const { zoom, taps, layout, chosen } = this.#context.view;
    if (this.#travelled > SLOP) return;
    if (!zoom.isOpen) {
      // A click on the small picture makes it the large one.
      if (layout === 'inset-video') chosen.layout = 'inset';
      else onPictureClick(event, this.#context);
      return;
    }
    const point = pointIn(boxOf(event), event);
    const toggle = (): void => (zoom.scale > 1 ? zoom.showWhole() : zoom.scaleBy(CLICK_SCALE, point));
    if (taps.byFinger) taps.tap(event, { repeated: toggle });
    // The second click of a double one would undo the first.
    else if (event.detail < 2) toggle();
  };

  readonly turnWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const turn = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : LINE);
    const factor = 2 ** (-turn / DOUBLING_TURN[event.ctrlKey ? 'pinch' : 'wheel']);
    this.#context.view.zoom.scaleBy(factor, pointIn(boxOf(event), event));
  };
}

const boxOf = ({ currentTarget }: Event): DOMRect => (currentTarget as Element).getBoundingClientRect();

const pointIn = (box: DOMRect, { clientX, clientY }: MouseEvent): Point => ({
  x: (clientX - box.left) / box.width - 0.5,
  y: (clientY - box.top) / box.height - 0.5,
});
