/** Whether the styles have cut short any text in this element. */
export const hasClampedText = (element: Element): boolean =>
  // Tall letters may stand a little out of their line, so only half a line or more counts.
  [...element.querySelectorAll('.clamp')].some((text) => text.scrollHeight > text.clientHeight + 8);

/** Calls back when an element has changed its size. The callback may change sizes itself, as it comes a frame later. */
export function watchSize(element: Element, callback: () => void): ResizeObserver {
  const observer = new ResizeObserver(() => requestAnimationFrame(callback));
  observer.observe(element);
  return observer;
}
