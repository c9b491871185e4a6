import type { Presentation } from '../playback/session.js';

/** Each layout, with the text that names it. */
export const LAYOUTS = {
  auto: 'auto',
  'side-by-side': 'sideBySide',
  inset: 'largeSlide',
  'inset-video': 'largeVideo',
  slide: 'slideOnly',
  video: 'videoOnly',
} as const;

/** With the screen capture in the slide's place, both pictures are videos. */
export const SCREEN_LAYOUTS = {
  ...LAYOUTS,
  inset: 'largeScreen',
  'inset-video': 'largeCamera',
  slide: 'screenOnly',
  video: 'cameraOnly',
} as const;

export type Layout = keyof typeof LAYOUTS;

export const asLayout = (name: unknown): Layout | undefined =>
  typeof name === 'string' && Object.hasOwn(LAYOUTS, name) ? (name as Layout) : undefined;

const PRESENTATIONS: Presentation[] = ['auto', 'slides', 'screen'];

export const asPresentation = (name: unknown): Presentation | undefined => PRESENTATIONS.find((each) => each === name);

/** Whether the slide and the video share the stage, neither lying over the other. */
export const isSplit = (layout: Layout): boolean => layout === 'auto' || layout === 'side-by-side';

/** The slide's share of the stage when side by side, in percent. */
export const SPLIT = { least: 20, most: 80 };

/** The share at which a slide of this shape is as tall as the stage for two pictures, which is 21:9. */
export const fittingSplit = (slideShape: number): number => Math.round((100 * slideShape) / (21 / 9));
