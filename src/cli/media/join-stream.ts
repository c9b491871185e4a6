// Reads an HLS stream on disk by joining its segments into ordinary files. ffmpeg never sees the playlist, through
// which it could be led to any other file.
import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MAX_BYTES } from '../../format/read/limits.js';
import { messageOf } from '../messages.js';
import { readPart } from '../resource.js';
import type { Workspace } from './ffmpeg.js';
import { parsePlaylist, type Level, type Piece, type Playlist } from './playlist.js';
import { probe } from './probe.js';
import type { Recording } from './recording.js';
import { withSteadyClock } from './steady-clock.js';

/** Gives the path of a file that a playlist names, or throws if it is missing or may not be read. */
export type Locate = (piece: Piece) => Promise<string>;

export interface Joining {
  locate: Locate;
  workspace: Workspace;
  /** Told why a level was passed over. */
  onBadLevel: (reason: string) => void;
}

/** Seconds by which separate sound may start apart from the picture, and still be on the same clock. */
const SAME_CLOCK = 1;
/** Seconds by which the segments may fall short of the rounded lengths in their playlist, besides a share of 2 %. */
const MAX_SHORTFALL = 1;

export async function readPlaylist(piece: Piece, locate: Locate): Promise<Playlist> {
  const { bytes } = await readPart(pathToFileURL(await locate(piece)).href, MAX_BYTES);
  return parsePlaylist(bytes.toString(), piece.url!);
}

async function* bytesOf(pieces: Piece[], locate: Locate): AsyncGenerator<Buffer> {
  for (const piece of pieces) {
    const { range } = piece;
    yield* createReadStream(await locate(piece), range && { start: range.start, end: range.start + range.length - 1 });
  }
}

async function joinSegments(playlist: Playlist, { locate, workspace }: Joining): Promise<Recording> {
  const { headers, segments, length, isEncrypted } = playlist;
  if (!segments.length) throw new Error('the playlist is empty');
  if (isEncrypted) throw new Error('the stream is encrypted');
  if (headers.some(({ url }) => url !== headers[0]!.url)) throw new Error('the stream is made of several recordings');
  const path = join(workspace.cwd, `stream-${randomUUID()}`);
  await writeFile(path, bytesOf([...headers.slice(0, 1), ...segments], locate), { signal: workspace.signal });
  const recording = await withSteadyClock(await probe(path, workspace), workspace);
  const isShort = recording.length < length * 0.98 - MAX_SHORTFALL;
  return isShort ? { ...recording, length, cutOffAt: recording.length } : recording;
}

async function joinLevel(master: Playlist, level: Level, joining: Joining): Promise<Recording> {
  const open = async (piece: Piece): Promise<Recording> =>
    joinSegments(await readPlaylist(piece, joining.locate), joining);
  const recording = await open(level);
  const renditions = master.sounds
    .filter(({ group, url }) => group === level.soundGroup && url !== level.url)
    .sort((a, b) => Number(b.isDefault) - Number(a.isDefault));

  const sounds = [...recording.sounds];
  for (const rendition of renditions) {
    const [sound] = (await open(rendition)).sounds;
    if (!sound) continue;
    const pictureOrigin = recording.picture?.origin ?? sound.origin;
    const origin = Math.abs(sound.origin - pictureOrigin) < SAME_CLOCK ? pictureOrigin : sound.origin;
    const language = sound.language?.replace('und', '') || rendition.language;
    const track = { ...sound, origin, language, name: rendition.label, isDescribed: rendition.isDescribed };
    if (rendition.isDefault) sounds.unshift(track);
    else sounds.push(track);
  }
  return { ...recording, sounds };
}

/** The stream's best level that is whole, with its sound tracks. */
export async function joinStream(stream: Piece, joining: Joining): Promise<Recording> {
  const playlist = await readPlaylist(stream, joining.locate);
  if (!playlist.levels.length) return joinSegments(playlist, joining);

  const reasons: string[] = [];
  for (const level of playlist.levels.toSorted((a, b) => b.pixels - a.pixels || b.bitRate - a.bitRate)) {
    try {
      const recording = await joinLevel(playlist, level, joining);
      reasons.forEach(joining.onBadLevel);
      return recording;
    } catch (error) {
      joining.workspace.signal.throwIfAborted();
      reasons.push(messageOf(error));
    }
  }
  throw new Error(reasons.join('; '));
}
