// The form in which decoded media passes from one ffmpeg, through our cuts, to another.
import type { SoundTrack } from './recording.js';

/** A frame in YUV 4:2:0, or a block of 16-bit sound, with its time in seconds. */
export interface Chunk {
  time: number;
  bytes: Buffer;
}

/** Ticks a second. Milliseconds and the usual frame rates are whole numbers of them, so comparisons are exact. */
export const PICTURE_CLOCK = 90_000;
export const SAMPLE_RATE = 48_000;

export const channelsOf = ({ channels }: SoundTrack): number => Math.min(channels, 2);
export const bytesPerSample = (sound: SoundTrack): number => 2 * channelsOf(sound);
