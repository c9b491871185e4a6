import type { Warning } from '../../../format/model.js';
import { formatTime } from '../../../format/timecode.js';
import type { SourceTime, Stretch, Timeline } from '../../../format/timeline/timeline.js';
import type { Decoder } from '../../media/decode.js';
import { scanPackets } from '../../media/packets.js';
import type { Running } from '../../media/program.js';
import type { Chunk } from '../../media/raw.js';

/** Seconds of a cut from which it is quicker to start a new decoder on its far side than to decode it. */
const LONG_CUT = 10;
/** Seconds of kept time that may pass without a frame or sound, before we ask why. */
const MAX_GAP = 0.5;
/** Packets of up to this many bytes only say that the picture stays as it is, and give no frame. */
const PLACEHOLDER_SIZE = 8;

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
  #latest = -Infinity;
  #firstGap?: { from: number; to: number };

  constructor(decoder: Decoder, timeline: Timeline) {
    this.#decoder = decoder;
    this.#timeline = timeline;
  }

  /** In order of source time: all that is kept, with at least the chunk before and the chunk after each segment. */
  async *chunks(): AsyncGenerator<Chunk> {
    for (const { from, to } of stretchesToDecode(this.#timeline)) {
      for await (const chunk of this.#decoder.from(from)) {
        if (chunk.time > this.#latest) {
          if (this.#latest > -Infinity && this.#isGapUpTo(chunk.time)) {
            this.#firstGap ??= { from: this.#latest, to: chunk.time };
          }
          this.#latest = chunk.time;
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
      const latest = formatTime(Math.max(this.#latest, 0));
      throw new Error(`${what} is damaged: it cannot be decoded after ${latest}, where the edit keeps it${because}.`);
    }
    if (!this.#firstGap || !complaint) return;
    const { from, to } = this.#firstGap;
    const message = `${what} has a gap from ${formatTime(from)} to ${formatTime(to)}, and may be damaged${because}.`;
    return { code: 'damaged-source', message };
  }

  #isGapUpTo(time: number): boolean {
    return this.#timeline.toEdited(time as SourceTime) - this.#timeline.toEdited(this.#latest as SourceTime) > MAX_GAP;
  }

  /** A track may well end before the recording does: a picture that stands still, or sound that was switched off. */
  async #hasUndecodedPackets(running: Running): Promise<boolean> {
    const { path, index, origin } = this.#decoder.track;
    const from = this.#latest > 0 ? origin + this.#latest : undefined;
    const to = origin + this.#timeline.segments.at(-1)!.to;
    let found = false;
    await scanPackets(path, { from, to }, running, ({ stream, time, size }) => {
      if (stream === index && size > PLACEHOLDER_SIZE && this.#isGapUpTo(time - origin)) found = true;
    });
    return found;
  }
}
