export interface Size {
  width: number;
  height: number;
}

/** Colour is stored for two rows and columns at once, so a picture's sides are even. */
export const even = (length: number): number => Math.round(length / 2) * 2;
