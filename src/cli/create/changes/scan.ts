import type { Running } from '../../media/program.js';
import type { PictureTrack } from '../../media/recording.js';
import { Grid } from '../picture/cells.js';
import { RATE, samplesOf } from '../picture/samples.js';
import type { Journal } from './journal.js';
import type { Scan } from './moments.js';
import { Motion } from './motion.js';
import { Watcher } from './watcher.js';

/** Decodes the picture once, into the journal. `onProgress` is told the seconds that are done. */
export async function scanPicture(
  picture: PictureTrack,
  journal: Journal,
  running: Running,
  onProgress: (seconds: number) => void,
): Promise<Scan> {
  const grid = new Grid(picture);
  const watcher = new Watcher(grid, journal);
  const motion = new Motion(grid);
  let samples = 0;
  for await (const sample of samplesOf(picture, grid, running)) {
    motion.add(watcher.add(sample));
    onProgress(++samples / RATE);
  }
  if (!samples) throw new Error(`ffmpeg cannot decode the picture of ${picture.path}.`);
  watcher.finish();
  return { grid, journal, motion, samples };
}
