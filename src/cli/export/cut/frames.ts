import type { SourceTime, Timeline } from '../../../format/timeline/timeline.js';
import type { Chunk } from '../../media/raw.js';
import { DamagedRecordingError } from '../../media/recording.js';

/** Seconds of kept time for which a frame that began in a cut must stay on screen, to be the picture of that time. */
const STILL_FRAME = 0.1;
const TIME_EPSILON = 1e-6;
/** Seconds after which a still picture is repeated. Players seek badly where frames are rare, above all in HLS. */
const REPEAT_EVERY = 0.2;

/** The frames that a viewer sees. Each goes to its own time on the edited clock, so no number of cuts adds up to drift. */
export async function* keptFrames(frames: AsyncIterable<Chunk>, timeline: Timeline): AsyncGenerator<Chunk> {
  function* ifSeen({ time, bytes }: Chunk, until: number): Generator<Chunk> {
    const start = timeline.toEdited(time as SourceTime);
    const onScreen = timeline.toEdited(until as SourceTime) - start;
    if (timeline.keeps(time as SourceTime) || onScreen > STILL_FRAME + TIME_EPSILON) yield { time: start, bytes };
  }

  let previous: Chunk | undefined;
  for await (const frame of frames) {
    if (previous) yield* ifSeen(previous, frame.time);
    previous = frame;
  }
  if (previous) yield* ifSeen(previous, Infinity);
}

function* repeats<Frame extends { time: number }>(frame: Frame, until: number): Generator<Frame> {
  for (let time = frame.time + REPEAT_EVERY; time < until - REPEAT_EVERY / 2; time += REPEAT_EVERY)
    yield { ...frame, time };
}

/**
 * Makes the picture last from 0 to `duration`. A frame lasts until the next one, so the last is given once more at
 * `duration` itself, where the muxer drops it.
 */
export async function* fillDuration<Frame extends { time: number }>(
  frames: AsyncIterable<Frame>,
  duration: number,
): AsyncGenerator<Frame> {
  let previous: Frame | undefined;
  for await (const frame of frames) {
    if (previous) yield* repeats(previous, frame.time);
    previous = previous ? frame : { ...frame, time: 0 };
    yield previous;
  }
  if (!previous) throw new DamagedRecordingError('No frame of the video lies in what the edit keeps.');
  yield* repeats(previous, duration);
  yield { ...previous, time: duration };
}
