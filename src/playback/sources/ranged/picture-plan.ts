import { LONGEST_CUT_FRAME } from '../../cuts/frame-times.js';
import type { Frame, Kept } from './frame.js';
import type { PictureTrack } from './movie.js';
import { TIME_EPSILON, type Sample, type SampleTable } from './sample-table.js';

/** Seconds for which the last frame before a stop is held, which is longer than the silence there lasts. */
const HOLD = 1;
/** Frames of filler: more than a decoder holds back while it waits for what comes next. */
const FILLER_FRAMES = 24;
const FILLER_DURATION = 0.02;
/** Seconds after a stop within which all of that is timed. */
export const RUN_OUT = HOLD + FILLER_FRAMES * FILLER_DURATION;

const toFrame = ({ offset, size, ...timing }: Sample): Frame => ({ ...timing, data: { offset, size } });

/**
 * Chooses the frames to append, from keyframe to keyframe, each once.
 *
 * A decoder gives up its last frames only when it is given more. So a stop is followed by filler, which is a kept
 * keyframe over and over. The filler, and any cut frame that kept frames are predicted from, is timed after the end of
 * the sound, where the clock never gets.
 */
export class PicturePlan {
  readonly #table: SampleTable;
  readonly #kept: Kept[];
  readonly #duration: number;
  /** The first sample that has not been taken, and its time. */
  #next = { index: 0, time: 0 };

  constructor({ table }: PictureTrack, kept: Kept[], duration: number) {
    this.#table = table;
    this.#kept = kept;
    this.#duration = duration;
  }

  /** The frames for at least `[from, to)` of the kept stretch with this index, and the time that they reach. */
  async take(from: number, to: number, stretch: number): Promise<{ frames: Frame[]; until: number }> {
    const table = this.#table;
    const [head, tail] = await Promise.all([table.keyframeAt(from), this.#keyframeBefore(to)]);
    const first = Math.max(head.index, this.#next.index);
    const end = await table.keyframeAfter(tail.index);
    if (first >= end) return { frames: [], until: Math.max(this.#next.time, to) };

    const frames = (await table.samples(first, Math.min(end + 1, table.length))).map(toFrame);
    const until = end < table.length ? frames.pop()!.time : this.#duration;
    this.#next = { index: end, time: until };
    // A picture that starts after the sound shows its first frame until then.
    if (first === 0) frames[0]!.time = Math.min(frames[0]!.time, 0);
    for (const kept of this.#kept) startAtEdge(frames, kept);

    const stop = await this.#findStop(stretch, end, until);
    return { frames: stop ? await this.#close(frames, stop) : setDurations(frames, until), until: Math.max(until, to) };
  }

  #keyframeBefore(time: number): Promise<{ index: number; time: number }> {
    return this.#table.keyframeAt(time - 2 * TIME_EPSILON);
  }

  /**
   * The stop after which none of the samples before `end` is needed, if it comes by `until`. `limit` is the time of
   * the next frame that is needed.
   */
  async #findStop(stretch: number, end: number, until: number): Promise<(Kept & { limit: number }) | undefined> {
    for (let index = stretch; this.#kept[index]!.to <= until + TIME_EPSILON; index++) {
      const following = this.#kept[index + 1];
      const keyframe = following && (await this.#table.keyframeAt(following.from));
      if (!keyframe || keyframe.index >= end) return { ...this.#kept[index]!, limit: keyframe?.time ?? this.#duration };
    }
  }

  async #close(frames: Frame[], stop: Kept & { limit: number }): Promise<Frame[]> {
    const isKept = ({ time }: Frame): boolean => time < stop.to - TIME_EPSILON;
    const room = Math.min(stop.limit - stop.to, RUN_OUT);
    const end = stop.to + room;
    const needed = frames.slice(0, frames.map(isKept).lastIndexOf(true) + 1);
    const hidden = needed.filter((frame) => !isKept(frame)).sort((a, b) => a.time - b.time);
    // At the file's end there is no time for hidden frames, so those that depend on them go too.
    if (room <= TIME_EPSILON && hidden.length) {
      const firstHidden = needed.findIndex((frame) => !isKept(frame));
      return setDurations(needed.slice(0, firstHidden), end);
    }

    const count = Math.floor(FILLER_FRAMES * (room / RUN_OUT));
    const still = count > 0 ? await this.#keptKeyframe(stop) : undefined;
    const filler = still ? Array.from({ length: count }, () => toFrame(still)) : [];
    const unseen = [...hidden, ...filler];
    const step = Math.min(FILLER_DURATION, room / unseen.length);
    unseen.forEach((frame, index) => (frame.time = end - (unseen.length - index) * step));
    return setDurations([...needed, ...filler], end);
  }

  /** The last keyframe of this stretch or, if that is too short to have one, of another. */
  async #keptKeyframe(stretch: Kept): Promise<Sample> {
    for (const { from, to } of [stretch, ...this.#kept]) {
      const { index, time } = await this.#keyframeBefore(to);
      if (time >= from - TIME_EPSILON) return (await this.#table.samples(index, index + 1))[0]!;
    }
    throw new Error('no keyframe is kept');
  }
}

/**
 * Where a kept stretch starts between two frames, its first frame is put at the start. A seek to there then never brings
 * up the cut frame before it. A keyframe stays where it is, since the frames before it were timed by it.
 */
function startAtEdge(frames: Frame[], { from, to }: Kept): void {
  const [first] = frames
    .filter(({ time }) => time > from - TIME_EPSILON && time < Math.min(from + LONGEST_CUT_FRAME, to - TIME_EPSILON))
    .sort((a, b) => a.time - b.time);
  if (first && !first.key && frames[0]!.time < from) first.time = from;
}

/** Makes each frame last until the next is presented. The file's durations are those of decoding, which differ at a variable rate. */
function setDurations(frames: Frame[], end: number): Frame[] {
  const shown = [...frames].sort((a, b) => a.time - b.time);
  shown.forEach((frame, index) => (frame.duration = (shown[index + 1]?.time ?? end) - frame.time));
  const inOrder = shown.every((frame, index) => frame.duration > 0 && (!frame.key || frame === frames[index]));
  if (!inOrder) throw new Error('its frames are out of order');
  return frames;
}
