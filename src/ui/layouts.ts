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
