/** The sizes that a viewer can choose, as multiples of the page's or our own. */
export const CAPTION_SIZES = [0.75, 1, 1.25, 1.5, 2];

/** Each is also the key of the text that names it. */
export const CAPTION_BACKGROUNDS = ['solid', 'translucent', 'none'] as const;

export type CaptionBackground = (typeof CAPTION_BACKGROUNDS)[number];

export const asCaptionSize = (value: unknown): number | undefined => CAPTION_SIZES.find((size) => size === value);

export const asCaptionBackground = (value: unknown): CaptionBackground | undefined =>
  CAPTION_BACKGROUNDS.find((background) => background === value);
