import type { Warning } from '../../../format/model.js';
import { formatTime } from '../../../format/timecode.js';
import type { SourceTime, Stretch, Timeline } from '../../../format/timeline/timeline.js';
import type { Decoder } from '../../media/decode.js';
import { scanPackets } from '../../media/packets.js';
import type { Running } from '../../media/program.js';
import type { Chunk } from '../../media/raw.js';
import { DamagedRecordingError } from '../../media/recording.js';

/** Seconds of a cut from which it is quicker to start a new decoder on its far side than to decode it. */
const LONG_CUT = 10;
/** Seconds of kept time that may pass without a frame or sound, before we ask why. */
const MAX_GAP = 0.5;
/** Packets of up to this many bytes only say that the picture stays as it is, and give no frame. */
const PLACEHOLDER_SIZE = 8;
/** ffprobe rounds the times that it prints. */
const TIME_EPSILON = 0.001;

/** The stretches to decode: the kept segments, with the short cuts between them. */
function stretchesToDecode({ segments }: Timeline): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { from, to } of segments) {
    const last = stretches.at(-1);
    if (last && from - last.to < LONG_CUT) last.to = to;
    else stretches.push({ from, to });
  }
  return stretches;
}

/** Reads what the edit needs of one track, and can say afterwards whether all of that was there. */
export class TrackReader {
  readonly #decoder: Decoder;
  readonly #timeline: Timeline;
  /** The last kept instant, on the source clock. */
  readonly #end: number;
  /** The time of the last chunk before `#end`. */
  #readTo = -Infinity;
  #firstGap?: { from: number; to: number };

  constructor(decoder: Decoder, timeline: Timeline) {
    this.#decoder = decoder;
    this.#timeline = timeline;
    this.#end = timeline.segments.at(-1)!.to;
  }

  /** In order of source time: all that is kept, with at least the chunk before and the chunk after each segment. */
  async *chunks(): AsyncGenerator<Chunk> {
    let latest = -Infinity;
    for (const { from, to } of stretchesToDecode(this.#timeline)) {
      for await (const chunk of this.#decoder.from(from)) {
        if (chunk.time > latest) {
          latest = chunk.time;
          this.#noteRead(latest);
          yield chunk;
        }
        if (chunk.time >= to) break;
      }
    }
  }

  /**
   * ffmpeg reports success also when it could decode only a part. `what` names the track for the user.
   *
   * @throws when the file holds more of the kept time than was decoded.
   */
  async verify(what: string, running: Running): Promise<Warning | undefined> {
    const complaint = this.#decoder.complaint.split('\n').at(-1);
    const because = complaint ? ` (ffmpeg: ${complaint})` : '';
    if (this.#isGapUpTo(Infinity) && (await this.#hasUndecodedPackets(running))) {
      const readTo = formatTime(Math.max(this.#readTo, 0));
      throw new DamagedRecordingError(
        `${what} is damaged: it cannot be decoded after ${readTo}, where the edit keeps it${because}.`,
      );
    }
    if (!this.#firstGap || !complaint) return;
    const { from, to } = this.#firstGap;
    const message = `${what} has a gap from ${formatTime(from)} to ${formatTime(to)}, and may be damaged${because}.`;
    return { code: 'damaged-source', message };
  }

  #noteRead(time: number): void {
    if (this.#readTo > -Infinity && this.#isGapUpTo(time)) this.#firstGap ??= { from: this.#readTo, to: time };
    if (time < this.#end) this.#readTo = time;
  }

  #isGapUpTo(time: number): boolean {
    return this.#timeline.toEdited(time as SourceTime) - this.#timeline.toEdited(this.#readTo as SourceTime) > MAX_GAP;
  }

  /** A track may well end before the recording does: a picture that stands still, or sound that was switched off. */
  async #hasUndecodedPackets(running: Running): Promise<boolean> {
    const { path, index, origin } = this.#decoder.track;
    const from = this.#readTo > 0 ? origin + this.#readTo : undefined;
    const to = origin + this.#end;
    let found = false;
    await scanPackets(path, { from, to }, running, ({ stream, time, size }) => {
      const isNeeded = stream === index && size > PLACEHOLDER_SIZE && time < to - TIME_EPSILON;
      if (isNeeded && this.#isGapUpTo(time - origin)) found = true;
    });
    return found;
  }
}
