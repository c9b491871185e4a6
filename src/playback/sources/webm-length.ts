// Finds a WebM's length in its last bytes. This is a chunk of its own, since few files need it.
import { tryFetchBytes } from '../network/fetch-bytes.js';
import type { SourceRequest } from './source.js';

/** Bytes at the file's end that hold the start of its last cluster, which lasts a few seconds. */
const TAIL = 1024 * 1024;
const ID = { cluster: 0x1f43b675, timestamp: 0xe7, blockGroup: 0xa0, block: 0xa1, simpleBlock: 0xa3 };
/** Seconds for which the last frame is taken to last. */
const LAST_FRAME = 0.02;

/** In seconds. It needs Range and, on another origin, CORS. */
export async function readLength(request: SourceRequest): Promise<number | undefined> {
  const tail = await readTail(request);
  const lastBlock = tail && lastBlockTime(tail);
  return lastBlock === undefined ? undefined : lastBlock + LAST_FRAME;
}

/** `bytes=-N` would save a request, but to another origin it needs a preflight, which few media servers answer. */
async function readTail({ url, credentials, platform, signal }: SourceRequest): Promise<DataView | undefined> {
  const options = { credentials, platform, signal };
  // Another origin's `Content-Range` is hidden, but the length of an answer that is broken off at once is not.
  const whole = await tryFetchBytes(url, { ...options, limit: 0, range: '0-' });
  const size = Number(whole?.headers.get('content-range')?.split('/')[1] ?? whole?.headers.get('content-length'));
  if (!size) return undefined;
  // Never from 0, so that a server that limits the length of its answers gives more than that size has left.
  const from = Math.max(size - TAIL, 1);
  const tail = await tryFetchBytes(url, { ...options, limit: TAIL, range: `${from}-` });
  return tail?.bytes.length === size - from ? new DataView(tail.bytes.buffer) : undefined;
}

/** In seconds, for a file that counts in milliseconds, as every recorder's does. */
function lastBlockTime(tail: DataView): number | undefined {
  for (let at = tail.byteLength - 4; at >= 0; at--) {
    if (tail.getUint32(at) !== ID.cluster) continue;
    const time = lastBlockIn(tail, at + 4);
    if (time !== undefined) return time / 1000;
  }
}

/** Nothing, if these bytes only looked like the start of a cluster. */
function lastBlockIn(view: DataView, start: number): number | undefined {
  let at = start;
  const readBytes = (count: number, first = 0): number => {
    let value = first;
    for (let index = 0; index < count; index++) value = value * 256 + view.getUint8(at++);
    return value;
  };
  /** The zero bits that lead the first byte say how many bytes follow. */
  const readSize = (): number => {
    const first = readBytes(1);
    const following = Math.clz32(first) - 24;
    return readBytes(following, first & (0x7f >> following));
  };

  let clusterTime: number | undefined;
  let latest: number | undefined;
  try {
    readSize();
    while (at < view.byteLength) {
      const id = readBytes(1);
      const size = readSize();
      const end = at + size;
      if (id === ID.blockGroup) continue;
      if (id === ID.timestamp && size <= 8) clusterTime = readBytes(size);
      else if (clusterTime !== undefined && (id === ID.block || id === ID.simpleBlock)) {
        // The track's number comes first.
        readSize();
        latest = Math.max(latest ?? 0, clusterTime + view.getInt16(at));
      }
      at = end;
    }
  } catch {
    // The recording was cut off in the middle of an element.
  }
  return latest;
}
