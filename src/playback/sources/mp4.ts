import { Alarm, sleep } from '../../common/clock.js';
import { awaitedLater, listen, nested, until } from '../../common/scope.js';
import { attachFile } from './file.js';
import { findIndex } from './ranged/find-index.js';
import type * as RangedChunk from './ranged/index.js';
import { RangeReader } from './ranged/range-reader.js';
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
  const { video, platform, signal } = request;
  const native = nested(signal);
  const file = attachFile({ ...request, signal: native.signal });
  if (!mayReadRanges(request)) return file;

  const isLong = request.lastItem >= LONG_DOCUMENT;
  const attachRanged = await until<AttachRanged | void>(signal, (done, scope) => {
    const stayNative = (): void => done();
    void file.failed.then(stayNative);
    const grace = new Alarm(platform.clock, scope);
    const onMetadata = (): void => (isLong ? grace.set(GRACE, stayNative) : stayNative());
    listen(video, 'loadedmetadata', onMetadata, scope);
    prepareRanged(request, isLong, scope).then(done, stayNative);
  });
  if (!attachRanged) return file;
  native.abort();
  release(video);
  return attachRanged(request);
}

function mayReadRanges(request: SourceRequest): boolean {
  const { url, video, streaming, platform } = request;
  const isPossible = platform.engine.playsRangedMp4 && platform.mediaSource === 'standard' && url.startsWith('http');
  return streaming === 'auto' && isPossible && video.readyState === video.HAVE_NOTHING && mayBeRead(request);
}

async function prepareRanged(
  request: SourceRequest,
  isLong: boolean,
  signal: AbortSignal,
): Promise<AttachRanged | void> {
  const { platform, recovery } = request;
  const { clock, network } = platform;
  const reader = new RangeReader(request);
  const importRanged = (): Promise<typeof RangedChunk> => network.importChunk('mp4');
  const early = isLong ? awaitedLater(importRanged()) : undefined;
  if (!isLong) await sleep(clock, HEAD_START, signal);
  const index = await findIndex(reader, signal);
  if (!index || index.box.end - index.box.start < LARGE_INDEX) return;
  const { attachRanged } = (await early?.catch(() => undefined)) ?? (await recovery.insist(importRanged, signal));
  return async (request) => reader.serve(await attachRanged(request, index, reader));
}
