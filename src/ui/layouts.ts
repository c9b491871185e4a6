/** Each layout, with the text that names it. */
export const LAYOUTS = {
  auto: 'auto',
  'side-by-side': 'sideBySide',
  inset: 'largeSlide',
  'inset-video': 'largeVideo',
  slide: 'slideOnly',
  video: 'videoOnly',
} as const;

export type Layout = keyof typeof LAYOUTS;

export const asLayout = (name: unknown): Layout | undefined =>
  typeof name === 'string' && Object.hasOwn(LAYOUTS, name) ? (name as Layout) : undefined;

/** Whether the slide and the video share the stage, neither lying over the other. */
export const isSplit = (layout: Layout): boolean => layout === 'auto' || layout === 'side-by-side';

/** The slide's share of the stage when side by side, in percent. */
export const SPLIT = { least: 20, usual: 68, most: 80 };
