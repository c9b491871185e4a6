import { indexAt, type Timeline } from '../../../format/timeline/timeline.js';
import { SAMPLE_RATE, type Chunk } from '../../media/raw.js';

const inSamples = (seconds: number): number => Math.round(seconds * SAMPLE_RATE);

/** Many files stamp their sound only roughly. A block that is this close to the end of the last one follows it. */
const MAX_JITTER = inSamples(0.04);

/**
 * The kept sound, cut to the sample, and exactly as long as the edit. Gaps and a late or short track become silence.
 * Positions in here count samples, each of `sampleSize` bytes.
 */
export async function* keptSamples(
  blocks: AsyncIterable<Chunk>,
  timeline: Timeline,
  sampleSize: number,
): AsyncGenerator<Buffer> {
  const segments = timeline.segments.map(({ from, to, start }) => ({
    from: inSamples(from),
    to: inSamples(to),
    start: inSamples(start),
  }));
  let written = 0;

  function* silenceUpTo(position: number): Generator<Buffer> {
    while (written < position) {
      const length = Math.min(position - written, SAMPLE_RATE);
      written += length;
      yield Buffer.alloc(length * sampleSize);
    }
  }

  let blockEnd = -Infinity;
  for await (const { time, bytes } of blocks) {
    const blockStart = Math.abs(inSamples(time) - blockEnd) <= MAX_JITTER ? blockEnd : inSamples(time);
    blockEnd = blockStart + bytes.length / sampleSize;
    for (let index = indexAt(segments, 'to', blockStart) + 1; index < segments.length; index++) {
      const { from, to, start } = segments[index]!;
      if (from >= blockEnd) break;
      const shift = from - start;
      // Where blocks overlap, what has been written already stands.
      const first = Math.max(blockStart, from, written + shift);
      const end = Math.min(blockEnd, to);
      if (first >= end) continue;
      yield* silenceUpTo(first - shift);
      written = end - shift;
      yield bytes.subarray((first - blockStart) * sampleSize, (end - blockStart) * sampleSize);
    }
  }
  yield* silenceUpTo(inSamples(timeline.duration));
}
