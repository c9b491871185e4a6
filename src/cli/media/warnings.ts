// What several commands warn of in the same words. The names are those of files, as the user should read them.
import type { MetaCast, Warning } from '../../format/model.js';
import { formatTime } from '../../format/timecode.js';
import type { Programme } from '../../format/timeline/programme.js';
import type { SourceTime } from '../../format/timeline/timeline.js';

/** Seconds by which two recordings of one talk may differ in length. */
export const SAME_LENGTH = 2;

export const silentTrackWarning = (name: string): Warning => ({
  code: 'silent-track',
  message: `The sound track of ${name} that browsers play is silent, and another is not. An export puts that one first.`,
});

export const soundOnScreenWarning = (camera: string, screen: string): Warning => ({
  code: 'sound-left-out',
  message:
    `The lecture is silent: ${camera} has no sound, and that of the screen capture ${screen} is not played. To move it ` +
    'over, run "ffmpeg -i CAMERA -i SCREEN -map 0:v -map 1:a -c:v copy new.mp4", and use that in place of the camera.',
});

export const captionsLeftOutWarning = (name: string): Warning => ({
  code: 'captions-left-out',
  message:
    `The captions inside ${name} are left out. Save them as a caption file and add that in the editor; for a track of ` +
    'text, "ffmpeg -i VIDEO -map 0:s:0 captions.srt" does.',
});

export const cutOffWarning = (name: string, length: number): Warning => ({
  code: 'damaged-source',
  message: `${name} is cut off at ${formatTime(length)}, so whatever was recorded after that is missing.`,
});

/** One of the videos that a document names for the same picture. */
export interface Measured {
  name: string;
  length?: number;
  edited: boolean;
}

/** Videos of different lengths are no copies of each other. They may be meant as parts, of which only one is `used`. */
export function partsWarnings(used: Measured, others: Measured[]): Warning[] {
  const { name, length, edited } = used;
  if (length === undefined) return [];
  return others
    .filter((other) => other.edited === edited && Math.abs((other.length ?? length) - length) > SAME_LENGTH)
    .map((other) => ({
      code: 'lengths-differ',
      message:
        `${name} lasts ${formatTime(length)} and ${other.name} ${formatTime(other.length!)}, but a document's videos ` +
        `are copies of one recording, so only ${name} is used. To join parts, list them in parts.txt as lines like ` +
        `"file 'a.mp4'", run "ffmpeg -f concat -safe 0 -i parts.txt -c copy whole.mp4", and name that file alone.`,
    }));
}

/** None, unless the moment that was chosen for the poster is not published. */
export function posterWarnings({ posterTime }: MetaCast, { timeline }: Programme): Warning[] {
  if (posterTime === undefined || timeline.keeps(posterTime as SourceTime)) return [];
  const where = posterTime < timeline.sourceLength ? 'is cut' : 'is past the end of the video';
  const message = `The poster's frame at ${formatTime(posterTime)} ${where}, so an export takes one that is kept.`;
  return [{ code: 'poster-in-cut', message }];
}
