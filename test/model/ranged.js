import { sleep } from '../../dist/lib/common/clock.js';
import { RangeReader } from '../../dist/lib/playback/sources/ranged/range-reader.js';
import { BYTES_PER_SECOND, INDEX_SIZE } from './answer.js';
import { alongTheEdit } from './stream.js';

/** Seconds of video that one read asks for. */
const BATCH = 4;

/** Stands for the ranged source's chunk. It gets its bytes as that does, from the real reader of ranges. */
export async function attachModelRanged(request, index) {
  const { url, video, timeline, start, platform, signal } = request;
  const ranges = new RangeReader(request, index.answer);
  let fail;
  const failed = new Promise((resolve) => (fail = resolve));
  let read;

  function begin(at) {
    read?.stop.abort();
    const mine = (read = { at, arrived: 0, isOver: false, stop: new AbortController() });
    const scope = AbortSignal.any([signal, mine.stop.signal]);
    const first = INDEX_SIZE + Math.floor(Math.max(at, 0) * BYTES_PER_SECOND);
    (async () => {
      // This is called at a refresh, after which the model's clock runs no microtasks.
      await sleep(platform.clock, 0, scope);
      for await (const { length } of ranges.read(first, first + BATCH * BYTES_PER_SECOND, scope)) {
        mine.arrived += length / BYTES_PER_SECOND;
      }
      mine.isOver = true;
    })().catch(({ message }) => scope.aborted || fail(ranges.refusal ?? { reason: message, remedy: 'hand-over' }));
  }

  /** The seconds of video that have come from this time on. */
  function pull(at) {
    if (read?.at !== at || (read.isOver && !read.arrived)) begin(at);
    const { arrived } = read;
    Object.assign(read, { at: at + arrived, arrived: 0 });
    return arrived;
  }

  video.feed(url, { start, nextNeeded: alongTheEdit(timeline), pull, onData() {} });
  return { failed, triesAgain: true, clock: () => ({ origin: 0 }) };
}
