import { Alarm, sleep } from '../../common/clock.js';
import { awaitedLater, listen, nested, until } from '../../common/scope.js';
import { namesMp4 } from '../../format/extensions.js';
import { LARGE_INDEX } from '../../format/mp4-index/large-index.js';
import { attachFile } from './file.js';
import { findIndex, readHead } from './ranged/find-index.js';
import type * as RangedChunk from './ranged/index.js';
import { mayBeRead, type Source, type SourceRequest } from './source.js';
import { isLoading, release } from './video-element.js';

/** Seconds of timecode from which a document's file is taken to be long. */
const LONG_DOCUMENT = 600;
/** Seconds that the browser has to itself with any other file, so that a short one costs no request of ours. */
const HEAD_START = 0.5;
/** Seconds that we have to ourselves with a long MP4, so that the browser's download does not take half of the link. */
const OUR_HEAD_START = 2;
/** Bytes of the first request. A long file's hold the list of keyframes of 100 minutes, and the header of the table after them. */
const FIRST_READ = { long: 13 * 1024, other: 2048 };
/** Seconds that a long file still waits for us once the browser has its index, since we cross cuts better. */
const GRACE = 2;

type AttachRanged = (request: SourceRequest) => Promise<Source>;

/**
 * Plays a file that may be an MP4: by the ranged source if its index turns out to be large, and else by the browser.
 * The likelier of the two begins first. The other begins a little later, or as soon as the first gives up.
 */
export async function attachMp4(request: SourceRequest): Promise<Source> {
  const { url, video, lastItem, checkpoints, platform, signal } = request;
  if (!mayReadRanges(request)) return attachFile(request);

  const hasCheckpoints = !!(checkpoints.stated ?? checkpoints.saved);
  const isLong = hasCheckpoints || lastItem >= LONG_DOCUMENT;
  const isLongMp4 = hasCheckpoints || (isLong && namesMp4(url));
  const native = nested(signal);
  let file: Source | undefined;
  const attachRanged = await until<AttachRanged | void>(signal, (done, scope) => {
    const stayNative = (): void => done();
    const beginNatively = (): void => {
      file = attachFile({ ...request, signal: native.signal });
      void file.failed.then(stayNative);
      const grace = new Alarm(platform.clock, scope);
      const onMetadata = (): void => (isLong ? grace.set(GRACE, stayNative) : stayNative());
      listen(video, 'loadedmetadata', onMetadata, scope);
    };
    if (isLongMp4 && !isLoading(video, url)) new Alarm(platform.clock, scope).set(OUR_HEAD_START, beginNatively);
    else beginNatively();
    prepareRanged(request, isLong, scope).then(done, stayNative);
  });
  if (!attachRanged) return file ?? attachFile(request);
  native.abort();
  if (file) release(video);
  return attachRanged(request);
}

function mayReadRanges(request: SourceRequest): boolean {
  const { url, video, streaming, platform } = request;
  const isPossible = platform.engine.playsRangedMp4 && platform.mediaSource !== 'none' && url.startsWith('http');
  return streaming === 'auto' && isPossible && video.readyState === video.HAVE_NOTHING && mayBeRead(request);
}

async function prepareRanged(
  request: SourceRequest,
  isLong: boolean,
  signal: AbortSignal,
): Promise<AttachRanged | void> {
  const { platform, recovery } = request;
  const { clock, network } = platform;
  const importRanged = (): Promise<typeof RangedChunk> => network.importChunk('mp4');
  const early = isLong ? awaitedLater(importRanged()) : undefined;
  if (!isLong) await sleep(clock, HEAD_START, signal);
  const index = await findIndex((start) => readHead(request, start, FIRST_READ[isLong ? 'long' : 'other'], signal));
  if (!index || index.box.end - index.box.start < LARGE_INDEX) return;
  const { attachRanged } = (await early?.catch(() => undefined)) ?? (await recovery.insist(importRanged, signal));
  return (request) => attachRanged(request, index);
}
