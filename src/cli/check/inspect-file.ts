// Reads the codecs and the length of an MP4 or a WebM, with Mediabunny.
import { CustomSource, Input, Logging, LogLevel, MP4, QTFF, WEBM, type InputTrack } from 'mediabunny';
import { reasonOf } from '../messages.js';
import { hasLateClock, lateClockWarning, sourceClockOrigin } from '../media/origin.js';
import { readPart, type Part } from '../resource.js';
import { isMp4, readLayout, type Layout } from './mp4-layout.js';
import { NeedsTranscoding, type VideoFacts } from './video-facts.js';

// What it would print goes into our warnings.
Logging.level = LogLevel.Silent;

/** The index of a day-long recording is smaller than this. */
const MAX_READ = 96 * 2 ** 20;
/** A file that states no length is walked to its end. On the web that is given up after this many requests. */
const MAX_REQUESTS = 40;

const PICTURE_EVERYWHERE = ['avc', 'vp8', 'vp9', 'av1'];
const SOUND_EVERYWHERE = ['aac', 'mp3', 'opus', 'vorbis', 'flac'];
/** The High 10, High 4:2:2 and High 4:4:4 profiles. */
const RARE_H264 = /^avc[13]\.(6e|7a|f4)/i;

interface Tracks {
  picture?: { codec: string; parameters: string };
  soundCodec?: string;
  length?: number;
  isLate?: boolean;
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

const codecOf = async (track: InputTrack): Promise<string> =>
  (await track.getCodec()) ?? String(await track.getInternalCodecId());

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
    const tracks: Tracks = {};
    const picture = await input.getPrimaryVideoTrack();
    if (picture) {
      const parameters = (await picture.getCodecParameterString().catch(() => null)) ?? '';
      tracks.picture = { codec: await codecOf(picture), parameters };
    }
    const sound = await input.getPrimaryAudioTrack();
    if (sound) tracks.soundCodec = await codecOf(sound);
    tracks.length = await lengthOf(input, head, layout).catch(() => undefined);
    const start = head.seekable ? await input.getFirstTimestamp().catch(() => 0) : 0;
    tracks.isLate = hasLateClock({ isMp4: isMp4(head.bytes), start });
    return tracks;
  } finally {
    input.dispose();
  }
}

/** `name` is for messages. */
export async function inspectFile(head: Part, name: string): Promise<VideoFacts> {
  const layout: Layout = isMp4(head.bytes) ? await readLayout(head) : { isFragmented: false };
  const indexBytes = layout.index && layout.index.end - layout.index.offset;
  const facts: VideoFacts = { seekable: head.seekable, indexBytes, warnings: [] };
  const warn = (code: string, message: string): number => facts.warnings.push({ code, message });
  if (isMp4(head.bytes) && !layout.index) return facts;

  let tracks: Tracks;
  try {
    tracks = await readTracks(head, layout);
  } catch (error) {
    warn('unknown-video', `The headers of ${name} could not be read: ${reasonOf(error).replace(/\.$/, '')}.`);
    return facts;
  }
  const { picture, soundCodec, length } = tracks;
  if (!picture && !soundCodec) throw new Error('it has neither picture nor sound');
  if (picture && (picture.codec === 'hevc' || RARE_H264.test(picture.parameters))) {
    const codec = picture.codec === 'hevc' ? 'HEVC' : 'H.264 in 10 bits, 4:2:2 or 4:4:4';
    warn('rare-codec', `The picture of ${name} is ${codec}, which not every browser shows. An export converts it.`);
    facts.isPictureRare = true;
  } else if (picture && !PICTURE_EVERYWHERE.includes(picture.codec)) {
    throw new NeedsTranscoding(`browsers do not play its video codec (${picture.codec})`);
  }
  if (soundCodec && !SOUND_EVERYWHERE.includes(soundCodec)) {
    warn('rare-codec', `The sound of ${name} is ${soundCodec}, which not every browser plays. An export converts it.`);
  }
  if (tracks.isLate) facts.warnings.push(lateClockWarning(name));
  return { ...facts, length };
}
