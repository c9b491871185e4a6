import { safeUrl } from '../../format/addresses.js';
import { MAX_BYTES } from '../../format/read/limits.js';
import { readPart, type Part } from '../resource.js';
import { inspectMp4, isMp4 } from '../media/mp4.js';

export interface VideoFacts {
  /** In seconds, where the file says. */
  length?: number;
  seekable: boolean;
  /** Whether the content is of a kind that browsers are known to play. */
  recognised: boolean;
}

const HEAD = 65_536;

/** What a file with a harmless name may turn out to be. */
const UNPLAYABLE: [signature: RegExp, reason: string][] = [
  [/^0&\xb2u/, 'browsers do not play Windows Media'],
  [/^RIFF....AVI/s, 'browsers do not play AVI'],
  [/^FLV/, 'browsers do not play Flash video'],
  [/^.E\xdf\xa3.{0,60}matroska/s, 'not every browser plays Matroska (MKV)'],
  [/^\s*<(!doctype|html)/i, 'it is a web page'],
];

/** Reads the Duration element, which counts in milliseconds unless TimestampScale says otherwise. */
function webmLength(head: Buffer): number | undefined {
  const scaleAt = head.indexOf('2ad7b1', 'hex');
  const at = Math.max(head.indexOf('448988', 'hex'), head.indexOf('448984', 'hex'));
  if (at < 0 || at + 11 > head.length) return;
  const nanoseconds = scaleAt < 0 ? 1e6 : head.readUIntBE(scaleAt + 4, head[scaleAt + 3]! & 7);
  return (
    ((head[at + 2] === 0x88 ? head.readDoubleBE(at + 3) : head.readFloatBE(at + 3)) * nanoseconds) / 1e9 || undefined
  );
}

/** Follows a playlist as far as its first segment, which must exist. */
async function hlsLength(address: string, isVariant = false): Promise<number | undefined> {
  const { bytes, url } = await readPart(address, MAX_BYTES);
  const playlist = bytes.toString();
  const first = /^[^#\s].*/m.exec(playlist)?.[0];
  const next = first && safeUrl(first, url);
  if (!next) throw new Error('the playlist is empty');
  if (!isVariant && playlist.includes('#EXT-X-STREAM-INF')) return hlsLength(next, true);
  await readPart(next, 1).catch(() => Promise.reject(new Error(`its segment ${first} cannot be read`)));
  if (!playlist.includes('#EXT-X-ENDLIST')) return;
  return [...playlist.matchAll(/^#EXTINF:([\d.]+)/gm)].reduce((sum, [, seconds]) => sum + Number(seconds), 0);
}

async function inspect(head: Part): Promise<Partial<VideoFacts>> {
  const start = head.bytes.toString('latin1', 0, 100);
  const unplayable = UNPLAYABLE.find(([signature]) => signature.test(start));
  if (unplayable) throw new Error(unplayable[1]);
  if (isMp4(head.bytes)) return { length: await inspectMp4(head) };
  if (start.startsWith('\x1aE\xdf\xa3')) return { length: webmLength(head.bytes.subarray(0, 1024)) };
  // A stream is sought by its segments, not by ranges.
  if (start.includes('#EXTM3U')) return { length: await hlsLength(head.url), seekable: true };
  return { recognised: /^(OggS|ID3|RIFF....WAVE)/s.test(start) };
}

/**
 * Looks at a video's headers, which takes a few small reads and no ffmpeg.
 *
 * @throws when the video is missing or will not play.
 */
export async function inspectVideo(url: string): Promise<VideoFacts> {
  const head = await readPart(url, HEAD, 0);
  return { seekable: head.seekable, recognised: true, ...(await inspect(head)) };
}
