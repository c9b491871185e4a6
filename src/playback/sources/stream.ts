import { importChunk } from '../import-chunk.js';
import { ignore } from '../../common/scope.js';
import { attachNatively } from './file.js';
import { failedSource, type Source, type SourceRequest } from './source.js';

const attachStreamNatively = (request: SourceRequest): Source =>
  Object.assign(attachNatively(request), { isStream: true });

/** Plays HLS. hls.js comes first, because Chromium claims HLS for itself and then fails on many streams. */
export async function attachStream(request: SourceRequest): Promise<Source> {
  const { url, video, credentials, signal } = request;
  if (!('MediaSource' in window || 'ManagedMediaSource' in window)) return attachStreamNatively(request);

  // The playlist and the chunk travel together.
  const playlist = fetch(url, { signal, credentials });
  playlist.catch(ignore);
  let chunk;
  try {
    chunk = await importChunk('hls');
  } catch (cause) {
    // An iPhone has only the managed kind of Media Source, and plays HLS well by itself.
    const playsItself = !('MediaSource' in window) && video.canPlayType('application/vnd.apple.mpegurl');
    if (!playsItself)
      return failedSource({ reason: `the player’s HLS script did not load (${(cause as Error).message})` });
  }
  signal.throwIfAborted();
  return chunk?.attachHls(request, playlist) ?? attachStreamNatively(request);
}
