import type { Frame, Kept } from './frame.js';
import type { Movie } from './movie.js';
import { PicturePlan } from './picture-plan.js';
import { TIME_EPSILON } from './sample-table.js';
import { SoundPlan } from './sound-plan.js';

/** The least seconds in the first batch, which is all that a paused player needs, and in the later ones. */
const FIRST_BATCH = 1;
const BATCH = 4;
/** The least seconds in a piece. */
const PIECE = 0.2;
/** Seconds by which the last sample may end before the length that the file states. */
const END_SLACK = 0.05;

export interface Frames {
  picture: Frame[];
  sound: Frame[];
}

/** What is fetched together, to play `[from, to)`. */
export interface Batch extends Frames, Kept {}

/** The stretches as far as they lie in the file. */
export const keptOf = (segments: readonly Kept[], { duration }: Movie): Kept[] =>
  segments.map(({ from, to }) => ({ from, to: Math.min(to, duration) })).filter(({ from, to }) => from < to);

/** All that must be appended to play the kept stretches, from the time `start` on. */
export async function* planBatches(movie: Movie, kept: Kept[], start: number): AsyncGenerator<Batch, void> {
  const picture = movie.picture && new PicturePlan(movie.picture, kept, movie.duration);
  const sound = movie.sound && new SoundPlan(movie.sound, kept, movie.duration);
  let length = FIRST_BATCH;

  for (const [index, stretch] of kept.entries()) {
    if (stretch.to <= start) continue;
    const entry = Math.max(stretch.from, start);
    await readTablesAt(movie, entry);
    // What lies between the keyframe and the start is fetched anyway, so it may as well be playable.
    const keyframe = await movie.picture?.table.keyframeAt(entry);
    let from = Math.max(stretch.from, Math.min(keyframe?.time ?? entry, entry));
    while (from < stretch.to) {
      const least = Math.min(Math.max(from, entry) + length, stretch.to);
      const { frames, until } = (await picture?.take(from, least, index)) ?? { frames: [], until: least };
      const to = until < stretch.to - TIME_EPSILON ? until : stretch.to;
      if (!(to > from)) throw new Error('its frames are out of order');
      yield { from, to, picture: frames, sound: (await sound?.take(from, to, index)) ?? [] };
      from = to;
      length = BATCH;
    }
  }
}

/** Asks for what both tracks will need around a time all at once, which spares the round trips of asking in turn. */
async function readTablesAt({ picture, sound }: Movie, time: number): Promise<void> {
  await Promise.all([picture, sound].map(async (track) => track?.table.readBetween(time - BATCH, time + BATCH)));
}

/** Divides a batch, so that its beginning can play before its end has come. No piece ends among reordered frames. */
export function* piecesOf({ picture, sound }: Frames): Generator<Frames> {
  const leading = picture.length ? picture : sound;
  const times = leading.map(({ time }) => time).sort((a, b) => a - b);
  let [first, firstSound, latest] = [0, 0, -Infinity];
  for (const [index, { time }] of leading.entries()) {
    latest = Math.max(latest, time);
    const end = times[index + 1] ?? Infinity;
    if (latest >= end || end - times[first]! < PIECE) continue;
    let endSound = firstSound;
    while (endSound < sound.length && sound[endSound]!.time < end) endSound++;
    yield { picture: picture.slice(first, index + 1), sound: sound.slice(firstSound, endSound) };
    [first, firstSound] = [index + 1, endSound];
  }
}

/** Whether a batch holds the file's last instant. */
export const reachesEnd = ({ picture, sound }: Frames, movie: Movie): boolean =>
  [...picture, ...sound].some(({ time, duration }) => time + duration > movie.duration - END_SLACK);
