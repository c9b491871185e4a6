import { allowsTwoPictures } from '../format/copies.js';
import type { MetaCast } from '../format/model.js';

/** Whether the document has a screen capture that the player would show beside a camera's video. */
export const hasSecondPicture = (cast: MetaCast): boolean =>
  allowsTwoPictures(cast) && cast.videos.some(({ screenCapture }) => screenCapture);
