import type { ViewState } from '../ui/view-state.js';

/** `:fullscreen` would be shorter, but a browser without element full screen may throw on it. */
export const isFullscreen = (host: HTMLElement): boolean => (host.getRootNode() as Document).fullscreenElement === host;

/**
 * Makes the whole player fill the screen, slides and all. Where an element cannot be full screen (on an iPhone, or in
 * a frame that forbids it), it fills the viewport instead, which in a frame is only the frame.
 */
export async function toggleFullscreen(host: HTMLElement, view: ViewState): Promise<void> {
  if (isFullscreen(host)) return document.exitFullscreen();
  const fullscreen = !view.chosen.fullscreen;
  try {
    if (fullscreen) return await host.requestFullscreen();
  } catch {
    // Fill the viewport.
  }
  const box = host.shadowRoot!.querySelector<HTMLElement>('.player')!;
  // As a popover it gets out of any ancestor that would clip it or lie over it.
  box.popover = fullscreen ? 'manual' : null;
  if (fullscreen) box.showPopover?.();
  view.chosen.fullscreen = fullscreen;
}
