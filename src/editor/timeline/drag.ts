import { listen } from '../../common/scope.js';

/** Pixels that a pointer may stray in a click. */
const SLACK = 3;

export interface Drag {
  /** `x` counts from the left of the element. */
  move(x: number, event: PointerEvent): void;
  /** The pointer was let go after moving. */
  drop?(): void;
  /** It was let go without moving. */
  click?(): void;
  /** Escape was pressed, or the browser took the pointer for scrolling. */
  cancel?(): void;
}

/** Follows the pointer that has just gone down. The element holds it, so what was pressed may be drawn anew meanwhile. */
export function followPointer(down: PointerEvent, element: HTMLElement, drag: Drag): void {
  const scope = new AbortController();
  let hasMoved = false;
  const on = (type: string, listener: (event: PointerEvent) => void): void => {
    const ofThisPointer = (event: PointerEvent): unknown => event.pointerId === down.pointerId && listener(event);
    listen(element, type, ofThisPointer as EventListener, scope.signal);
  };
  const cancel = (): void => {
    scope.abort();
    drag.cancel?.();
  };
  const onKey = (event: Event): void => {
    if ((event as KeyboardEvent).key !== 'Escape') return;
    event.stopPropagation();
    cancel();
  };

  element.setPointerCapture(down.pointerId);
  on('pointermove', (event) => {
    hasMoved ||= Math.abs(event.clientX - down.clientX) > SLACK;
    if (hasMoved) drag.move(xIn(element, event), event);
  });
  on('pointerup', () => {
    scope.abort();
    if (hasMoved) drag.drop?.();
    else drag.click?.();
  });
  on('pointercancel', cancel);
  listen(window, 'keydown', onKey, scope.signal, true);
}

export const xIn = (element: Element, { clientX }: MouseEvent): number =>
  clientX - element.getBoundingClientRect().left;
