import { clamp } from '../format/timeline/timeline.js';

/** How far along the element the pointer is, from 0 at its left to 1 at its right. */
export function fractionAlong(element: Element, { clientX }: MouseEvent): number {
  const { left, width } = element.getBoundingClientRect();
  return clamp((clientX - left) / width, 0, 1);
}

/** For `pointerdown`, `pointermove` and `pointerup`: begins a drag, and says whether the event is part of one. */
export function dragging(event: PointerEvent): boolean {
  const handle = event.currentTarget as Element;
  if (event.type === 'pointerdown' && !event.button) handle.setPointerCapture(event.pointerId);
  return handle.hasPointerCapture(event.pointerId);
}
