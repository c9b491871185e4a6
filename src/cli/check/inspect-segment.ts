import { ADTS, BufferSource, Input, MP3, MP4, MPEG_TS } from 'mediabunny';
import type { Piece, Playlist } from '../media/playlist.js';
import { reasonOf } from '../messages.js';
import { readPart } from '../resource.js';
import { isWebPage } from './places.js';
import { judgeCodecs, readCodecs, type Codecs } from './track-codecs.js';
import { isTransportStream, otherCodecsIn } from './transport-stream.js';
import { unreadHeaders, type VideoFacts } from './video-facts.js';

/** Bytes within which a segment's first picture and sound lie, at any usual bit rate. */
const MAX_READ = 2 ** 20;

export function urlOf({ url }: Piece): string {
  if (!url) throw new Error('its address is not allowed');
  return url;
}

async function readPiece(piece: Piece): Promise<Buffer> {
  const { start, length = MAX_READ } = piece.range ?? {};
  const { bytes, seekable } = await readPart(urlOf(piece), Math.min(length, MAX_READ), start);
  if (start && !seekable) throw new Error('its server lacks Range support');
  if (!bytes.length) throw new Error('the file is empty');
  if (isWebPage(bytes)) throw new Error('it is a web page');
  return bytes;
}

async function codecsIn(bytes: Buffer): Promise<Codecs> {
  const input = new Input({ formats: [MPEG_TS, MP4, ADTS, MP3], source: new BufferSource(bytes) });
  try {
    const { picture, sound } = await readCodecs(input);
    const others = isTransportStream(bytes) ? otherCodecsIn(bytes) : {};
    return { picture: picture ?? others.picture, sound: sound ?? others.sound };
  } finally {
    input.dispose();
  }
}

/**
 * Judges a playlist's first segment, with its header if it has one. `name` is for messages.
 *
 * @throws when it is missing or will not play.
 */
export async function inspectFirstSegment(
  { headers, segments, isEncrypted }: Playlist,
  name: string,
): Promise<Omit<VideoFacts, 'seekable'>> {
  const parts: Buffer[] = [];
  for (const piece of [...headers.slice(0, 1), ...segments.slice(0, 1)]) {
    const part = await readPiece(piece).catch(reasonOf);
    if (typeof part === 'string') throw new Error(`its segment ${piece.name} cannot be read: ${part}`);
    parts.push(part);
  }
  if (isEncrypted) return { warnings: [] };

  const bytes = Buffer.concat(parts);
  let codecs: Codecs;
  try {
    codecs = await codecsIn(bytes);
  } catch (error) {
    const isWhole = bytes.length < MAX_READ;
    return { warnings: isWhole ? [unreadHeaders(name, error)] : [] };
  }
  return judgeCodecs(codecs, headers.length ? 'mp4-segments' : 'ts-segments', name);
}
