import { importChunk } from '../import-chunk.js';
import { ignore, listen, nested, sleep, until } from '../../common/scope.js';
import { attachFile } from './file.js';
import { findIndex, type FetchRange } from './ranged/find-index.js';
import { mayBeRead, type Source, type SourceRequest } from './source.js';
import { release } from './video-element.js';

/** Bytes of index, about ten minutes' worth, that take a slow link longer than our round trips do. */
const LARGE_INDEX = 500_000;
/** Seconds of timecode from which a document's file is taken to be long. */
const LONG_DOCUMENT = 600;
/** Seconds that the browser has to itself with any other file, so that a short one costs no request of ours. */
const HEAD_START = 0.5;
/** Seconds that a long file still waits for us once the browser has its index, since we cross cuts better. */
const GRACE = 2;

type AttachRanged = (request: SourceRequest) => Promise<Source>;

/**
 * Plays a file that may be an MP4. The browser begins at once, and the ranged source takes its place if the index
 * turns out to be large.
 */
export async function attachMp4(request: SourceRequest): Promise<Source> {
  const { video, signal } = request;
  const native = nested(signal);
  const file = attachFile({ ...request, signal: native.signal });
  if (!mayReadRanges(request)) return file;

  const isLong = request.lastItem >= LONG_DOCUMENT;
  const attachRanged = await until<AttachRanged | void>(signal, (done, scope) => {
    const stayNative = (): void => done();
    void file.failed.then(stayNative);
    const onMetadata = (): void => void (isLong ? sleep(GRACE, scope).then(stayNative, ignore) : stayNative());
    listen(video, 'loadedmetadata', onMetadata, scope);
    prepareRanged(request, isLong, scope).then(done, stayNative);
  });
  if (!attachRanged) return file;
  native.abort();
  release(video);
  return attachRanged(request);
}

const mayReadRanges = ({ url, video, streaming }: SourceRequest): boolean =>
  streaming === 'auto' &&
  'MediaSource' in window &&
  video.readyState === video.HAVE_NOTHING &&
  url.startsWith('http') &&
  mayBeRead({ url, video });

async function prepareRanged(
  request: SourceRequest,
  isLong: boolean,
  signal: AbortSignal,
): Promise<AttachRanged | void> {
  const { url, video, credentials } = request;
  // A redirect could lead to such an origin too.
  const redirect = video.crossOrigin === null ? 'manual' : 'follow';
  const fetchRange: FetchRange = (start, end, signal) =>
    fetch(url, { headers: { range: `bytes=${start}-${end - 1}` }, credentials, redirect, signal, cache: 'no-store' });

  const early = isLong ? importChunk('mp4') : undefined;
  early?.catch(ignore);
  if (!isLong) await sleep(HEAD_START, signal);
  const index = await findIndex(fetchRange, signal);
  if (!index || index.box.end - index.box.start < LARGE_INDEX) return;
  const { attachRanged } = await (early ?? importChunk('mp4'));
  return (request) => attachRanged(request, index, fetchRange);
}
