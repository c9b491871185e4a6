// Reads the codecs and the length of an MP4 or a WebM, with Mediabunny.
import { CustomSource, Input, MP4, QTFF, WEBM } from 'mediabunny';
import { hasLateClock, lateClockWarning, sourceClockOrigin } from '../media/origin.js';
import { readPart, type Part } from '../resource.js';
import { silentTrackWarning } from '../media/warnings.js';
import { isMp4, readLayout, type Layout } from '../media/mp4-layout.js';
import { startsWithSilentTrack } from './silent-track.js';
import { judgeCodecs, readCodecs, type Codecs } from './track-codecs.js';
import { unreadHeaders, type VideoFacts } from './video-facts.js';

/** The index of a day-long recording is smaller than this. */
const MAX_READ = 96 * 2 ** 20;
/** A file that states no length is walked to its end. On the web that is given up after this many requests. */
const MAX_REQUESTS = 40;

interface Tracks extends Codecs {
  length?: number;
  isLate: boolean;
  startsSilent: boolean;
}

/** Mediabunny does not find an index that has no size, so it is shown the real one. */
function withIndexSize(bytes: Buffer, start: number, { index }: Layout): Buffer {
  if (!index?.isOpenEnded || index.offset < start || index.offset + 4 > start + bytes.length) return bytes;
  const mended = Buffer.from(bytes);
  mended.writeUInt32BE(index.end - index.offset, index.offset - start);
  return mended;
}

async function sourceOf(head: Part, layout: Layout): Promise<CustomSource> {
  const { url, seekable } = head;
  // A server without ranges can still send an index that comes first.
  const indexEnd = layout.index ? Math.min(layout.index.end, MAX_READ) : 0;
  const { bytes: beginning } = !seekable && indexEnd > head.bytes.length ? await readPart(url, indexEnd) : head;
  let requests = 0;

  async function read(start: number, end: number): Promise<Buffer> {
    if (end <= beginning.length) return beginning.subarray(start, end);
    if (end - start > MAX_READ) throw new Error('a part of it is too large');
    if (!url.startsWith('file:') && ++requests > MAX_REQUESTS) throw new Error('that would take too many requests');
    return (await readPart(url, end - start, start)).bytes;
  }

  return new CustomSource({
    getSize: () => (seekable && head.size) || beginning.length,
    read: async (start, end) => withIndexSize(await read(start, end), start, layout),
    prefetchProfile: 'fileSystem',
  });
}

async function lengthOf(input: Input, head: Part, { isFragmented }: Layout): Promise<number | undefined> {
  // A fragmented file's index covers only its first part.
  const stated = isFragmented ? null : await input.getDurationFromMetadata();
  if (!head.seekable) return stated || undefined;
  const end = stated || (await input.computeDuration());
  const pictureStart = await (await input.getPrimaryVideoTrack())?.getFirstTimestamp();
  const origin = sourceClockOrigin({ isMp4: isMp4(head.bytes), start: await input.getFirstTimestamp(), pictureStart });
  return Math.round((end - origin) * 1000) / 1000 || undefined;
}

async function readTracks(head: Part, layout: Layout): Promise<Tracks> {
  const input = new Input({ formats: [MP4, QTFF, WEBM], source: await sourceOf(head, layout) });
  try {
    const codecs = await readCodecs(input);
    const length = await lengthOf(input, head, layout).catch(() => undefined);
    const start = head.seekable ? await input.getFirstTimestamp().catch(() => 0) : 0;
    const startsSilent = length !== undefined && (await startsWithSilentTrack(input, length).catch(() => false));
    return { ...codecs, length, isLate: hasLateClock({ isMp4: isMp4(head.bytes), start }), startsSilent };
  } finally {
    input.dispose();
  }
}

/** `name` is for messages. */
export async function inspectFile(head: Part, name: string): Promise<VideoFacts> {
  const layout: Layout = isMp4(head.bytes) ? await readLayout(head) : { isFragmented: false };
  const indexBytes = layout.index && layout.index.end - layout.index.offset;
  const facts: VideoFacts = { seekable: head.seekable, indexBytes, warnings: [] };
  if (isMp4(head.bytes) && !layout.index) return facts;

  let tracks: Tracks;
  try {
    tracks = await readTracks(head, layout);
  } catch (error) {
    return { ...facts, warnings: [unreadHeaders(name, error)] };
  }
  const verdict = judgeCodecs(tracks, 'file', name);
  if (tracks.isLate) verdict.warnings.push(lateClockWarning(name));
  if (tracks.startsSilent) verdict.warnings.push(silentTrackWarning(name));
  return { ...facts, ...verdict, length: tracks.length };
}
