import type { Warning } from '../../format/model.js';
import { MAX_BYTES } from '../../format/read/limits.js';
import { parsePlaylist, type Level, type Piece, type Playlist } from '../media/playlist.js';
import { reasonOf } from '../messages.js';
import { readPart } from '../resource.js';
import { inspectFirstSegment, urlOf } from './inspect-segment.js';
import { NeedsTranscoding, pictureRank, type VideoFacts } from './video-facts.js';

/** What one playlist of a master playlist is like. It rejects when that will not play. */
type Inspect = (playlist: Piece) => Promise<VideoFacts>;

async function readPlaylist(address: string): Promise<Playlist> {
  const { bytes, url } = await readPart(address, MAX_BYTES);
  return parsePlaylist(bytes.toString(), url);
}

async function inspectSegments(playlist: Playlist, name: string): Promise<VideoFacts> {
  const { segments, length, hasEnded } = playlist;
  if (!segments.length) throw new Error('the playlist is empty');
  // A stream is sought by its segments, not by ranges.
  const facts = { ...(await inspectFirstSegment(playlist, name)), seekable: true };
  if (hasEnded) return { ...facts, length };
  const message = `The playlist ${name} has no #EXT-X-ENDLIST, so players take it for a live stream and wait for more.`;
  return { ...facts, warnings: [...facts.warnings, { code: 'no-endlist', message }] };
}

/** A level with the sound tracks that have playlists of their own, of which one must play. */
async function inspectLevel(level: Level, { sounds }: Playlist, inspect: Inspect): Promise<VideoFacts> {
  const facts = await inspect(level);
  const renditions = sounds.filter(({ group, url }) => group === level.soundGroup && url !== level.url);
  if (!renditions.length) return facts;

  const warnings = [...facts.warnings];
  const failures: string[] = [];
  for (const rendition of renditions) {
    try {
      warnings.push(...(await inspect(rendition)).warnings);
    } catch (error) {
      failures.push(`${rendition.name}: ${reasonOf(error)}`);
    }
  }
  if (failures.length === renditions.length) throw new Error(`its sound does not play (${failures.join('; ')})`);
  const lost = failures.map((why): Warning => ({
    code: 'video-failed',
    message: `A sound track will not play: ${why}.`,
  }));
  return { ...facts, hasSound: true, warnings: [...warnings, ...lost] };
}

/** An HLS stream is as good as its best level, since a player passes over the others. `name` is for messages. */
export async function inspectStream(url: string, name: string): Promise<VideoFacts> {
  const master = await readPlaylist(url);
  if (!master.levels.length) return inspectSegments(master, name);

  // Levels share their sound tracks.
  const inspected = new Map<string, Promise<VideoFacts>>();
  const inspect: Inspect = async (piece) => {
    const url = urlOf(piece);
    if (!inspected.has(url))
      inspected.set(
        url,
        readPlaylist(url).then((playlist) => inspectSegments(playlist, piece.name)),
      );
    return inspected.get(url)!;
  };

  const playable: VideoFacts[] = [];
  const failures: string[] = [];
  let needsTranscoding = false;
  for (const level of master.levels) {
    try {
      playable.push(await inspectLevel(level, master, inspect));
    } catch (error) {
      failures.push(`${level.name}: ${reasonOf(error)}`);
      needsTranscoding ||= error instanceof NeedsTranscoding;
    }
  }
  const [best] = playable.sort((a, b) => pictureRank(a) - pictureRank(b) || a.warnings.length - b.warnings.length);
  if (!best)
    throw new (needsTranscoding ? NeedsTranscoding : Error)(`none of its levels plays (${failures.join('; ')})`);
  const lost = failures.map((why): Warning => ({
    code: 'video-failed',
    message: `A level of ${name} will not play: ${why}.`,
  }));
  return { ...best, warnings: [...best.warnings, ...lost] };
}
