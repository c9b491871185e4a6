import type { Running } from '../../media/program.js';
import type { PictureTrack } from '../../media/recording.js';
import type { FilmedScreen } from '../filmed/find-screen.js';
import { GrainFilter } from '../filmed/grain.js';
import { evenLight } from '../filmed/light.js';
import { Passers } from '../filmed/passers.js';
import { Grid } from '../picture/cells.js';
import { RATE, samplesOf } from '../picture/samples.js';
import type { Journal } from './journal.js';
import type { Scan } from './moments.js';
import { Motion } from './motion.js';
import { Shots } from './shots.js';
import { Watcher } from './watcher.js';

/** Gives a function that makes a filmed screen's samples like a screen recording's. */
function cleanerFor({ typical, levels }: FilmedScreen, grid: Grid): (sample: Buffer) => Buffer {
  const [even, grain] = [evenLight(grid, typical, levels), new GrainFilter(grid, 255 / (levels.white - levels.black))];
  return (sample) => grain.clean(even(sample));
}

/** Decodes the picture once, or the `filmed` screen in it, into the journal. `onProgress` is told the seconds that are done. */
export async function scanPicture(
  { picture, filmed }: { picture: PictureTrack; filmed?: FilmedScreen },
  journal: Journal,
  running: Running,
  onProgress: (seconds: number) => void,
): Promise<Scan> {
  const grid = new Grid(filmed ?? picture);
  const watcher = new Watcher(grid, journal);
  const motion = new Motion(grid);
  const clean = filmed && cleanerFor(filmed, grid);
  const passers = filmed && new Passers(grid);
  const shots = filmed ? undefined : new Shots(grid, motion);
  let samples = 0;
  for await (const decoded of samplesOf(picture, { ...grid, quad: filmed?.quad }, running)) {
    const sample = clean?.(decoded) ?? decoded;
    motion.add(watcher.add(sample));
    passers?.add(sample);
    shots?.add(sample);
    onProgress(++samples / RATE);
  }
  if (!samples) throw new Error(`ffmpeg cannot decode the picture of ${picture.path}.`);
  watcher.finish();
  shots?.finish();
  return { grid, journal, motion, samples, passers, room: shots?.room() ?? [] };
}
