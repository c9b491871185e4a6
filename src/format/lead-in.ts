/** A picture that starts no later than this is only waiting for the sound encoder's lead-in, or for its B-frames. */
export const MAX_LEAD_IN = 0.25;

/** The timestamp at which a file's source clock starts: the first frame's, unless the sound really begins before it. */
export const clockOrigin = (start: number, pictureStart = Infinity): number =>
  pictureStart - start < MAX_LEAD_IN ? pictureStart : start;
