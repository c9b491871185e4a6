import { MAX_BYTES } from '../../format/read/limits.js';
import { parsePlaylist, type Piece, type Playlist } from '../media/playlist.js';
import { reasonOf } from '../messages.js';
import { readPart } from '../resource.js';
import type { VideoFacts } from './video-facts.js';

async function readPlaylist(address: string): Promise<Playlist> {
  const { bytes, url } = await readPart(address, MAX_BYTES);
  return parsePlaylist(bytes.toString(), url);
}

function urlOf({ url }: Piece): string {
  if (!url) throw new Error('its address is not allowed');
  return url;
}

async function readFirstByte(piece: Piece): Promise<void> {
  if (!(await readPart(urlOf(piece), 1)).bytes.length) throw new Error('the file is empty');
}

/** Follows a playlist as far as its first segment, which must exist. */
async function inspectSegments(playlist: Playlist, name: string): Promise<VideoFacts> {
  const { headers, segments, length, hasEnded } = playlist;
  if (!segments.length) throw new Error('the playlist is empty');
  for (const piece of [...headers.slice(0, 1), ...segments.slice(0, 1)]) {
    const fault = await readFirstByte(piece).catch(reasonOf);
    if (fault) throw new Error(`its segment ${piece.name} cannot be read: ${fault}`);
  }
  // A stream is sought by its segments, not by ranges.
  if (hasEnded) return { length, seekable: true, warnings: [] };
  const message = `The playlist ${name} has no #EXT-X-ENDLIST, so players take it for a live stream and wait for more.`;
  return { seekable: true, warnings: [{ code: 'no-endlist', message }] };
}

/** An HLS stream plays if any of its levels does. `name` is for messages. */
export async function inspectStream(url: string, name: string): Promise<VideoFacts> {
  const playlist = await readPlaylist(url);
  if (!playlist.levels.length) return inspectSegments(playlist, name);

  let facts: VideoFacts | undefined;
  const failures: string[] = [];
  for (const level of playlist.levels) {
    try {
      const levelFacts = await inspectSegments(await readPlaylist(urlOf(level)), level.name);
      facts ??= levelFacts;
    } catch (error) {
      failures.push(`${level.name}: ${reasonOf(error)}`);
    }
  }
  if (!facts) throw new Error(`none of its levels plays (${failures.join('; ')})`);
  for (const failure of failures) {
    facts.warnings.push({ code: 'video-failed', message: `A level of ${name} will not play: ${failure}.` });
  }
  return facts;
}
