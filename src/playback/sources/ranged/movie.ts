import { awaitedLater } from '../../../common/scope.js';
import type { Box } from '../../../format/mp4-boxes.js';
import { childrenOf, needChild, prefetch, readContent, type IndexReader } from '../../../format/mp4-index/boxes.js';
import { readClock } from '../../../format/mp4-index/track-tables.js';
import { readPictureCodec, readSoundCodec, type PictureCodec, type SoundCodec } from './codecs.js';
import { TIME_EPSILON } from './sample-table.js';
import { readTrack, type Track } from './track.js';

/** Seconds that one track may lack at either end. The gap is filled with a still picture or with silence. */
const LONGEST_GAP = 60;
/** Bytes at the end of the index that hold its small last boxes, such as the title and the chapters. */
const TAIL = 4096;

export type PictureTrack = Track & PictureCodec;
export type SoundTrack = Track & SoundCodec;

/** An MP4's picture and sound on the file's clock, whose 0 is where the earlier of them starts. */
export interface Movie {
  picture?: PictureTrack;
  sound?: SoundTrack;
  duration: number;
  /** Seconds of frames before 0 that the decoder needs. Media Source has no times before 0, so its clock is this much ahead. */
  origin: number;
}

/**
 * Reads the index, all but its tables. Throws the reason if there is anything in it that this source cannot play.
 * `sumTo` is where playback will begin, unless a checkpoint spares summing the tables up to there.
 */
export async function readMovie(file: IndexReader, moov: Box, sumTo = 0): Promise<Movie> {
  const tracks = await readTracks(file, moov, sumTo);
  const beginning = Math.min(...tracks.map(({ start }) => start));
  for (const track of tracks) {
    track.table.shift -= beginning;
    track.start -= beginning;
    track.end -= beginning;
  }
  const duration = Math.max(...tracks.map(({ end }) => end));
  if (!(duration > 0 && duration < Infinity)) throw new Error('its length is not known');
  if (!tracks.every(({ start, end }) => start <= LONGEST_GAP && end >= duration - LONGEST_GAP)) {
    throw new Error('its picture and sound differ in length');
  }

  const only = (handler: string): Track | undefined => {
    const [track, another] = tracks.filter((each) => each.handler === handler);
    if (another) throw new Error('it has a choice of tracks');
    return track;
  };
  const picture = only('vide');
  const sound = only('soun');
  const firstFrame = (await picture?.table.keyframeAt(0))?.time ?? 0;
  return {
    picture: picture && { ...picture, ...readPictureCodec(picture) },
    sound: sound && { ...sound, ...readSoundCodec(sound.description) },
    duration,
    origin: firstFrame < -TIME_EPSILON ? -firstFrame : 0,
  };
}

/** Each step of a walk is a round trip, so the tracks are walked side by side. */
async function readTracks(file: IndexReader, moov: Box, sumTo: number): Promise<Track[]> {
  prefetch(file, Math.max(moov.end - TAIL, moov.start), moov.end);
  const clock = readClock(await readContent(file, await needChild(file, moov, 'mvhd')));
  const reads: Promise<Track | undefined>[] = [];
  for await (const box of childrenOf(file, moov)) {
    if (box.type === 'mvex') throw new Error('it is fragmented');
    if (box.type !== 'trak') continue;
    reads.push(awaitedLater(readTrack(file, box, clock, sumTo)));
  }
  return (await Promise.all(reads)).filter((track) => track !== undefined);
}
