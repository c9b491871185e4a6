import { awaitedLater, listen } from '../../common/scope.js';
import { attachNatively } from './file.js';
import type * as HlsChunk from './hls/index.js';
import { failedSource, type Source, type SourceRequest } from './source.js';

function attachStreamNatively(request: SourceRequest): Source {
  const { video, listener, signal } = request;
  // The browser adds cues as it plays. No event tells of that, but one comes as each of them begins.
  const follow = (track: TextTrack): void => listen(track, 'cuechange', () => listener.onCues(), signal);
  listen(video.textTracks, 'addtrack', (event) => follow((event as TrackEvent).track!), signal);
  return { ...attachNatively(request), isStream: true };
}

/** Plays HLS. hls.js comes first, because Chromium claims HLS for itself and then fails on many streams. */
export async function attachStream(request: SourceRequest): Promise<Source> {
  const { url, video, credentials, platform, signal } = request;
  const { mediaSource, network } = platform;
  if (mediaSource === 'none') return attachStreamNatively(request);

  // The playlist and the chunk travel together.
  const playlist = awaitedLater(network.fetch(url, { signal, credentials }));
  let chunk;
  try {
    chunk = await network.importChunk<typeof HlsChunk>('hls');
  } catch (cause) {
    // An iPhone plays HLS well by itself.
    const playsItself = mediaSource === 'managed' && video.canPlayType('application/vnd.apple.mpegurl');
    if (!playsItself)
      return failedSource({ reason: `the player’s HLS script did not load (${(cause as Error).message})` });
  }
  signal.throwIfAborted();
  return chunk?.attachHls(request, playlist) ?? attachStreamNatively(request);
}
