import { effect } from '@preact/signals-core';
import { listen } from '../common/scope.js';
import type { Page } from '../playback/session.js';
import type { ViewState } from '../ui/view-state.js';

/** Whether the stage stays large enough to read a slide with the panel beside it or, in a tall box, below it. */
const hasRoomForPanel = ({ width, height }: DOMRectReadOnly): boolean =>
  width > height ? width >= 900 && height >= 300 : height >= 640;

/** With `fill` the panel takes its room from the stage, so in a small box it stays closed until the viewer opens it. */
export function watchBoxSize(element: HTMLElement, page: Page, view: ViewState, signal: AbortSignal): void {
  const stop = effect(() => {
    view.chosen.cramped = false;
    if (page.attribute('fill') === null) return undefined;
    const observer = new ResizeObserver(([box]) => (view.chosen.cramped = !hasRoomForPanel(box!.contentRect)));
    observer.observe(element);
    return () => observer.disconnect();
  });
  listen(signal, 'abort', stop);
}
