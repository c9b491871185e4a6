import type { Frame, Kept } from './frame.js';
import type { Movie } from './movie.js';
import { PicturePlan, RUN_OUT } from './picture-plan.js';
import { TIME_EPSILON } from './sample-table.js';
import { SoundPlan } from './sound-plan.js';

/** The least seconds that are planned at once, and the least in a piece. */
const STEP = 1;
const PIECE = 0.1;
/** Seconds of the tables that are read before and after what is wanted. They usually reach to a keyframe. */
const TABLES_BEFORE = 4;
const TABLES_AFTER = 2;
/** Seconds of the tables that are read together once the first batch has been planned. */
const TABLES_AHEAD = 24;
/** Seconds by which the last sample may end before the length that the file states. */
const END_SLACK = 0.05;

export interface Frames {
  picture: Frame[];
  sound: Frame[];
}

/** The least that is appended at once. It makes `[from, to)` playable, which is empty if it serves only the decoder. */
export interface Piece extends Frames, Kept {}

/** The stretches as far as they lie in the file. */
export const keptOf = (segments: readonly Kept[], { duration }: Movie): Kept[] =>
  segments.map(({ from, to }) => ({ from, to: Math.min(to, duration) })).filter(({ from, to }) => from < to);

/**
 * All that must be appended to play the kept stretches, from the time `start` on. The first piece waits only for the
 * tables of the `firstSeconds`.
 */
export async function* planPieces(
  movie: Movie,
  kept: Kept[],
  start: number,
  firstSeconds: number,
): AsyncGenerator<Piece, void> {
  const picturePlan = movie.picture && new PicturePlan(movie.picture, kept, movie.duration);
  const soundPlan = movie.sound && new SoundPlan(movie.sound, kept, movie.duration);
  /** Pictures are planned from keyframe to keyframe. Those of a later stretch wait here for their sound. */
  const waiting: Frame[] = [];
  let tablesEnd: number | undefined;
  const readTablesFrom = async (time: number): Promise<void> => {
    if (tablesEnd !== undefined && time <= tablesEnd) return;
    tablesEnd = time + (tablesEnd === undefined ? firstSeconds : TABLES_AHEAD);
    await readTables(movie, time - TABLES_BEFORE, tablesEnd + TABLES_AFTER);
  };

  for (const [index, stretch] of kept.entries()) {
    if (stretch.to <= start) continue;
    const entry = Math.max(stretch.from, start);
    await readTablesFrom(entry);
    // What lies between the keyframe and the start is fetched anyway, so it may as well be playable.
    const keyframe = await movie.picture?.table.keyframeAt(entry);
    let from = Math.max(stretch.from, Math.min(keyframe?.time ?? entry, entry));
    while (from < stretch.to) {
      const least = Math.min(Math.max(from, entry) + STEP, stretch.to);
      await readTablesFrom(from);
      const { frames, until } = (await picturePlan?.take(from, least, index)) ?? { frames: [], until: least };
      const to = until < stretch.to - TIME_EPSILON ? until : stretch.to;
      if (!(to > from)) throw new Error('its frames are out of order');

      waiting.push(...frames);
      const picture = waiting.splice(0, countBefore(waiting, to + RUN_OUT));
      yield* divide({ from, to, picture, sound: (await soundPlan?.take(from, to, index)) ?? [] });
      from = to;
    }
  }
}

/** Reads the tables that a plan begins with. */
export const readFirstTables = (movie: Movie, start: number, firstSeconds: number): Promise<void> =>
  readTables(movie, start - TABLES_BEFORE, start + firstSeconds + TABLES_AFTER);

/** Asks for what both tracks will need all at once, which spares the round trips of asking in turn. */
async function readTables({ picture, sound }: Movie, from: number, to: number): Promise<void> {
  await Promise.all([picture?.table.readBetween(from, to), sound?.table.readBetween(from, to)]);
}

/** Where these frames can be parted: the first `count` are presented before `time`, and the rest from then on. */
function* partings(frames: Frame[]): Generator<{ count: number; time: number }> {
  const times = frames.map(({ time }) => time).sort((a, b) => a - b);
  let latest = -Infinity;
  for (const [index, frame] of frames.entries()) {
    latest = Math.max(latest, frame.time);
    const time = times[index + 1] ?? Infinity;
    if (latest < time) yield { count: index + 1, time };
  }
}

/** How many of these frames it takes to present all that come before a time. */
const countBefore = (frames: Frame[], end: number): number =>
  [...partings(frames)].find(({ time }) => time >= end)?.count ?? 0;

/** Makes short pieces of a long one, so that its beginning can play before its end has come. */
function* divide(whole: Piece): Generator<Piece> {
  const { picture, sound } = whole;
  const leading = picture.length ? picture : sound;
  let { from } = whole;
  let [begins, first, firstSound] = [leading[0]?.time ?? from, 0, 0];
  for (const { count, time } of partings(leading)) {
    if (time >= whole.to) break;
    if (time - begins < PIECE) continue;
    let endSound = firstSound;
    while (endSound < sound.length && sound[endSound]!.time < time) endSound++;
    const to = Math.max(time, from);
    yield { from, to, picture: picture.slice(first, count), sound: sound.slice(firstSound, endSound) };
    [from, begins, first, firstSound] = [to, time, count, endSound];
  }
  yield { from, to: whole.to, picture: picture.slice(first), sound: sound.slice(firstSound) };
}

/** The frames of several pieces, as one. */
export const framesOf = (pieces: Frames[]): Frames => ({
  picture: pieces.flatMap(({ picture }) => picture),
  sound: pieces.flatMap(({ sound }) => sound),
});

/** Whether these frames hold the file's last instant. */
export const reachesEnd = ({ picture, sound }: Frames, movie: Movie): boolean =>
  [...picture, ...sound].some(({ time, duration }) => time + duration > movie.duration - END_SLACK);
