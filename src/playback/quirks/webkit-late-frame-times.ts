// Seen in WebKitGTK 2.50: the times of an MP4's frames lack its edit list, so with B-frames they are 80 ms or so ahead
// of the clock. The first frame after a seek has the time that was asked for plus that offset, which gives it away.
import { isWebKit } from './engines.js';

/** Seconds. A frame that is further than this from the clock may be left over from before the seek. */
const LARGEST_OFFSET = 0.25;
/** Seconds. A smaller offset is rounding. */
const SMALLEST_OFFSET = 0.005;

/** A frame's time comes from a frame callback, or from a `VideoFrame`. */
type Reporter = 'callback' | 'frame';

interface Calibration {
  file: string;
  /** A time at which no left-over frame can be mistaken for the right one: the start, or the end of a long seek. */
  testAt?: number;
  /** Whether a seek has gone back, after which a left-over frame may be from later in the file. */
  hasGoneBack?: boolean;
  offsets: Partial<Record<Reporter, number>>;
}

const calibrations = new WeakMap<HTMLVideoElement, Calibration>();

function calibrationOf(video: HTMLVideoElement): Calibration {
  const file = video.currentSrc;
  if (calibrations.get(video)?.file !== file) calibrations.set(video, { file, testAt: 0, offsets: {} });
  return calibrations.get(video)!;
}

/** Call this before each seek. */
export function noteSeek(video: HTMLVideoElement, time: number): void {
  if (!isWebKit()) return;
  const calibration = calibrationOf(video);
  calibration.testAt = Math.abs(time - video.currentTime) > 4 * LARGEST_OFFSET ? time : undefined;
  calibration.hasGoneBack ||= time < video.currentTime;
}

/** A frame's reported time, on the video's clock. What Media Source plays has the right times already. */
export function onVideoClock(video: HTMLVideoElement, reporter: Reporter, reported: number): number {
  if (!isWebKit() || video.currentSrc.startsWith('blob:')) return reported;
  const { testAt, hasGoneBack, offsets } = calibrationOf(video);
  if (
    offsets[reporter] === undefined &&
    testAt !== undefined &&
    Math.abs(video.currentTime - testAt) < SMALLEST_OFFSET
  ) {
    const offset = reported - testAt;
    // A file with a late clock is seconds ahead. That is believed while a left-over frame can only be an earlier one.
    const limit = video.played.length || hasGoneBack ? LARGEST_OFFSET : Infinity;
    if (offset > -LARGEST_OFFSET && offset < limit) offsets[reporter] = offset > SMALLEST_OFFSET ? offset : 0;
  }
  return reported - (offsets[reporter] ?? 0);
}
