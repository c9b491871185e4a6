// On an upright phone the stage and its bar stick to the window, and the rest of the player scrolls under them.

/** A page with a fixed header says by `scroll-padding-top` how much of the window that hides. */
export const pageHeaderHeight = (): number =>
  parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;

/** How far down the window the stage hides the panel and the facts. `inside` is any element of those. */
export function hiddenDownTo(inside: Element): number {
  const main = inside.closest('.frame')!.querySelector('.main')!;
  return getComputedStyle(main).position === 'sticky' ? Math.max(main.getBoundingClientRect().bottom, 0) : 0;
}

/** The browser takes what lies under the stage to be in view, and would leave the focus there. */
export function uncover(focused: Element): void {
  const box = focused.closest('.panel, .info');
  if (!box) return;
  const edge = hiddenDownTo(box);
  const isCovered = [box, focused].every((each) => each.getBoundingClientRect().top < edge - 1);
  if (edge && isCovered) box.scrollIntoView();
}
