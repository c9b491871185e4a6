/** Whether the styles have cut short any text in this element. */
export const hasClampedText = (element: Element): boolean =>
  // Tall letters may stand a little out of their line, so only half a line or more counts.
  [...element.querySelectorAll('.clamp')].some((text) => text.scrollHeight > text.clientHeight + 8);

/**
 * Calls back when an element has changed its size. The callback may change sizes itself, as it comes a frame later.
 * Returns what ends the watch.
 */
export function watchSize(element: Element, callback: () => void): () => void {
  let known = '';
  let frame = 0;
  const observer = new ResizeObserver(([entry]) => {
    const size = `${entry!.contentRect.width} ${entry!.contentRect.height}`;
    // Each `observe` brings a report, even of the same size.
    if (size === known) return;
    known = size;
    // Layout may settle in steps, and a second change of an observed size within one frame is an error on the page.
    observer.disconnect();
    frame = requestAnimationFrame(() => {
      observer.observe(element);
      callback();
    });
  });
  observer.observe(element);
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
  };
}
