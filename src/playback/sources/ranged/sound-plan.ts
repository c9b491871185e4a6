import type { Frame, Kept } from './frame.js';
import type { SoundTrack } from './movie.js';
import { TIME_EPSILON } from './sample-table.js';

/** Seconds of silence after a stop. A browser finishes a seek, and plays up to a place, only with sound beyond it. */
const POST_ROLL = 0.75;
/** Seconds of a packet of AAC at the highest and the lowest sampling rate. */
const SHORTEST_PACKET = 1024 / 96_000;
const LONGEST_PACKET = 2048 / 7350;
const MOST_SILENT_PACKETS = 10_000;

/** Chooses the packets of sound to append, each once. Silence takes the place of those that are cut or missing. */
export class SoundPlan {
  readonly #track: SoundTrack;
  readonly #kept: Kept[];
  readonly #duration: number;
  /** The first sample that has not been taken. */
  #next = 0;
  /** Where the last packet that was taken ends. */
  #reached = 0;

  constructor(track: SoundTrack, kept: Kept[], duration: number) {
    this.#track = track;
    this.#kept = kept;
    this.#duration = duration;
  }

  /** The packets for `[from, to)` of the kept stretch with this index, and the silence after it if it ends there. */
  async take(from: number, to: number, stretch: number): Promise<Frame[]> {
    const { table, silence } = this.#track;
    const stops = to >= this.#kept[stretch]!.to;
    const until = stops ? Math.min(to + POST_ROLL, this.#kept[stretch + 1]?.from ?? this.#duration) : to;
    const [head, tail] = await Promise.all([table.indexAt(from), table.indexAt(until)]);
    // A packet overlaps the one before it, which the decoder needs too.
    const first = Math.max(head - 1, this.#next);
    this.#next = Math.max(tail + 1, first);

    const packets = (await table.samples(first, this.#next))
      .filter(({ time, duration }) => duration > 0 && time > -TIME_EPSILON && time < this.#duration - TIME_EPSILON)
      .map(({ offset, size, time, duration }): Frame => {
        // Media Source would close such a gap, and the sound would run ahead of the picture.
        if (duration > LONGEST_PACKET) throw new Error('its sound has gaps');
        const data = this.#isNeeded(time, duration, stretch) ? { offset, size } : silence;
        return { time, duration: Math.min(duration, this.#duration - time), key: true, data };
      });

    const start = Math.max(from, this.#reached);
    const frames = [...(await this.#silence(start, packets[0]?.time ?? start, 'end')), ...packets];
    const last = frames.at(-1);
    if (last) this.#reached = last.time + last.duration;
    const rest = await this.#silence(Math.max(start, this.#reached), until, 'start');
    if (rest.length) this.#reached = rest.at(-1)!.time + rest.at(-1)!.duration;
    return [...frames, ...rest];
  }

  #isNeeded(time: number, duration: number, stretch: number): boolean {
    const near = this.#kept.slice(stretch, stretch + 2);
    const end = Math.min(time + duration, this.#duration);
    return near.some(({ from, to }) => end + duration > from + TIME_EPSILON && end <= to + TIME_EPSILON);
  }

  /** As many silent packets as fit into `[from, to)`, close against one side of it. */
  async #silence(from: number, to: number, side: 'start' | 'end'): Promise<Frame[]> {
    if (to - from < SHORTEST_PACKET) return [];
    const { table, silence } = this.#track;
    const duration = Math.max((await table.timings(0, 1))[0]!.duration, SHORTEST_PACKET);
    const length = Math.floor((to - from) / duration);
    if (length > MOST_SILENT_PACKETS) throw new Error('its sound has gaps');
    const start = side === 'start' ? from : to - length * duration;
    return Array.from({ length }, (_, index) => ({
      time: start + index * duration,
      duration,
      key: true,
      data: silence,
    }));
  }
}
