// The only file of this folder that is in the drop-in: it tells whether the rest is worth loading.
import { LONG_HEADER, sliceOf, viewOf, walkBoxes, type Box } from '../../../format/mp4-boxes.js';
import { fetchBytes } from '../../network/fetch-bytes.js';
import { reasonOf } from '../../network/policy.js';
import type { SourceRequest } from '../source.js';

/** An ordinary file has two or three boxes before its index. */
const MOST_BOXES = 12;

/** The first bytes of a range, which may be fewer than were asked for. */
export interface Answer {
  start: number;
  bytes: Uint8Array;
  headers: Headers;
  /** Seconds that it took to begin, with its retries. */
  wait: number;
}

/** The `moov` box, and the answer in which it was found. */
export interface FoundIndex {
  box: Box;
  answer: Answer;
}

/** How every range of the file is asked for. A redirect could lead to an origin that we may not read. */
export const rangeInit = ({
  video,
  credentials,
}: SourceRequest): Required<Pick<RequestInit, 'credentials' | 'redirect' | 'cache'>> => ({
  credentials,
  redirect: video.crossOrigin === null ? 'manual' : 'follow',
  cache: 'no-store',
});

/** Reads `size` bytes under the policy for faults. Gives nothing from a server without Range. */
export async function readHead(
  request: SourceRequest,
  start: number,
  size: number,
  signal: AbortSignal,
): Promise<Answer | undefined> {
  const { url, platform, recovery, listener } = request;
  const askedAt = platform.clock.now();
  let wait = 0;
  const checkHead = (): void => void (wait = platform.clock.now() - askedAt);
  const options = {
    ...rangeInit(request),
    range: `${start}-${start + size - 1}`,
    limit: size,
    checkHead,
    platform,
    signal,
  };
  const { status, bytes, headers } = await recovery.insist(
    () => fetchBytes(url, options),
    signal,
    (cause) => listener.onFault(reasonOf(cause)),
  );
  return status === 206 ? { start, bytes: bytes.subarray(0, size), headers, wait } : undefined;
}

/** Finds nothing in a file that is no MP4. */
export async function findIndex(read: (start: number) => Promise<Answer | undefined>): Promise<FoundIndex | undefined> {
  let answer: Answer | undefined;
  const readHeader = async (offset: number): Promise<DataView | undefined> => {
    if (!answer || offset + LONG_HEADER > answer.start + answer.bytes.length) answer = await read(offset);
    return answer && sliceOf(viewOf(answer.bytes), offset - answer.start);
  };

  let count = 0;
  for await (const box of walkBoxes(readHeader, { start: 0, end: Infinity })) {
    if (box.end < box.start || box.isOpenEnded || (box.offset === 0 && box.type !== 'ftyp')) return;
    if (box.type === 'moov') return { box, answer: answer! };
    if (++count === MOST_BOXES) return;
  }
}
