// How WebKit on Linux, which plays through GStreamer, reads what we give Media Source. Seen in WebKitGTK 2.50.
import { isGStreamer } from './engines.js';

/** The tables are also read outside a browser. */
const applies = (): boolean => typeof MediaSource !== 'undefined' && isGStreamer();

/**
 * Seconds by which frames are timed for decoding ahead of their presentation. A frame that is presented before it is
 * decoded makes its whole fragment late: video with B-frames ran two frames behind its clock.
 */
export const decodingLead = (): number => (applies() ? 1 : 0);

/**
 * The most seconds that a frame may last. A longer one was given the stream's usual duration, which left a gap in the
 * buffer, and the frames after it were dropped.
 */
export const longestFrame = (): number => (applies() ? 0.1 : Infinity);

/** Whether the frames from a keyframe up to a seek's target may come in several appends. When they did, the picture was grey. */
export const takesPieces = (): boolean => !isGStreamer();

/**
 * Seconds by which the video's clock runs ahead of the file's. That makes room for the decoding lead, and keeps the first
 * frames well away from 0: there, the seek to the start often failed, never ended, or froze the page.
 */
export const clockLead = (): number => (applies() ? 10 : 0);

/** Whether a buffer takes frames that lie before the first that it was ever given. They were dropped without a word. */
export const takesEarlierFrames = (): boolean => !isGStreamer();
