import { listen } from '../../../common/scope.js';
import { offerCheckpoints, writeCheckpoint } from '../../../format/mp4-index/checkpoints.js';
import type { Checkpoints } from '../source.js';
import type { Movie } from './movie.js';
import type { Playhead } from './playhead.js';
import type { Track } from './track.js';

/** Seconds that the playhead moves before a new checkpoint is made. */
const INTERVAL = 10;

const tracksOf = ({ picture, sound }: Movie): Track[] => [picture, sound].filter((track) => track !== undefined);

/** `version` is what the server says of the file now. A document's checkpoints were made before it came to any server. */
export function useCheckpoints(movie: Movie, { stated, saved }: Partial<Checkpoints>, version: string): void {
  for (const track of tracksOf(movie)) {
    if (stated) offerCheckpoints(track, stated, '');
    if (saved) offerCheckpoints(track, saved, version);
  }
}

/** The checkpoints of both tracks at a time. */
export async function checkpointsAt(movie: Movie, time: number, version: string): Promise<string> {
  const write = async (track: Track): Promise<string | undefined> =>
    writeCheckpoint(track, await track.table.indexAt(time), version);
  return (await Promise.all(tracksOf(movie).map(write))).filter(Boolean).join(' ');
}

/** Saves checkpoints as the playhead moves. The tables are at hand wherever there is a frame, so this fetches nothing. */
export function keepCheckpoints(
  { movie, playhead, version }: { movie: Movie; playhead: Playhead; version: string },
  checkpoints: Checkpoints,
  signal: AbortSignal,
): void {
  let savedAt = -Infinity;
  const save = async (): Promise<void> => {
    const { position, isBuffered } = playhead;
    if (!isBuffered || Math.abs(position - savedAt) < INTERVAL) return;
    savedAt = position;
    // The feed reports a table that cannot be read.
    const text = await checkpointsAt(movie, position, version).catch(() => undefined);
    if (text && !signal.aborted) checkpoints.save(text);
  };
  listen(playhead.video, 'loadeddata seeked timeupdate', () => void save(), signal);
}
