/** Any 2.x, 3.0 and 4.0. JSON may have them as numbers, which lose the `.0`. */
export const isKnownVersion = (version: string): boolean => /^(2(\.\d+)*|[34](\.0)?)$/.test(version);

/** From 2.6 on, the format's tools keep their images in `images/`. */
export const usesImagesFolder = (version: string): boolean => parseFloat(version) >= 2.6;

/** From 3.0 on, they leave out an index's time when it is 0. */
export const omitsZeroTime = (version: string): boolean => !version.startsWith('2');
