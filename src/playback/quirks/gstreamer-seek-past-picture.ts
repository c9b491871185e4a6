// Seen in WebKitGTK 2.50: a seek to where only a file's sound is left shows the last keyframe, and may put the clock there
// too. Any file can have such a place, since its duration may grow by the sound's padding when it has run out.
import { isGStreamer } from './engines.js';

/** Seconds by which the sound is taken to outlast the picture, at most. */
const SOUND_TAIL = 0.5;

/** Whether a seek that fell short did so for that reason. One that the server has refused begins again at 0. */
export const fellBackToKeyframe = (video: HTMLVideoElement, target: number): boolean =>
  isGStreamer() && video.currentTime > 0 && target > video.duration - SOUND_TAIL;
