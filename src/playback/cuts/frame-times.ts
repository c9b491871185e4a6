/** Seconds: more than browsers and containers round a time by, and less than any frame. */
export const TIME_EPSILON = 0.001;
/** Seconds that lead from any frame into the next, at 24 fps or more. */
export const FRAME_STEP = 0.043;
/** A frame that lasts longer than this into kept time is a kept picture, though it began in the cut. */
export const LONGEST_CUT_FRAME = 0.1;

/**
 * Whether the video's clock bears out a frame's time. One that it does not is left over from before a seek, or belongs
 * to a picture that stands still, or is simply wrong, as Safari's 0 is.
 */
export const agreesWithClock = (frameTime: number, { time, rate }: { time: number; rate: number }): boolean =>
  Math.abs(frameTime - time) < LONGEST_CUT_FRAME * Math.max(rate, 1);
