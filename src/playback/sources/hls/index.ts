import Hls, { type ErrorData, type HlsConfig } from 'hls.js';
import type { SourceTime } from '../../../format/timeline/timeline.js';
import { onDroppedData } from '../../quirks/webkit-dropped-data.js';
import { Alarm, listen, nested } from '../../scope.js';
import type { Failure, Source, SourceRequest } from '../source.js';
import { withFirstAnswer } from './playlist-loader.js';
import { steerLoading } from './steering.js';

/** Seconds to buffer before the viewer has pressed play: the first fragment. */
const IDLE_BUFFER = 1;
const PLAYING_BUFFER = 60;
const BACK_BUFFER = 60;
/** The default of six tries keeps a viewer waiting for half a minute before another source gets its turn. */
const FRAGMENT_RETRY = { maxNumRetry: 2, retryDelayMs: 500, maxRetryDelayMs: 2000 };

/** Plays a stream through hls.js, if that works here. `playlist` was requested while this module was on its way. */
export function attachHls(request: SourceRequest, playlist: Promise<Response>): Source | undefined {
  if (!Hls.isSupported()) return undefined;
  return { failed: new Promise((fail) => open(request, fail, playlist)), origin: 0 };
}

function open(request: SourceRequest, fail: (failure: Failure) => void, playlist?: Promise<Response>): void {
  const { url, video, timeline } = request;
  const instance = nested(request.signal);
  const { signal } = instance;
  const hls = new Hls({ ...configure(request), pLoader: withFirstAnswer(playlist) });
  hls.subtitleDisplay = false;
  steerLoading(hls, video, timeline);

  const reopen = (): void => {
    const start = video.currentTime as SourceTime;
    instance.abort();
    open({ ...request, start }, fail);
  };
  // Not at once, since hls.js is still at work on the fragment.
  onDroppedData(hls, () => new Alarm(signal).set(0, reopen));

  let recovered = false;
  hls.on(Hls.Events.ERROR, (_, error) => {
    if (!error.fatal) return;
    if (error.type === Hls.ErrorTypes.MEDIA_ERROR && !recovered && video.error) {
      recovered = true;
      hls.recoverMediaError();
    } else fail({ reason: explain(error) });
  });
  // Text tracks have no event for cues that are added.
  hls.on(Hls.Events.SUBTITLE_FRAG_PROCESSED, () => video.textTracks.dispatchEvent(new Event('cuesadded')));
  listen(video, 'play', () => (hls.config.maxMaxBufferLength = PLAYING_BUFFER), signal);
  listen(signal, 'abort', () => hls.destroy());
  hls.loadSource(url);
  hls.attachMedia(video);
}

const configure = ({ video, start, credentials, signal }: SourceRequest): Partial<HlsConfig> => ({
  startPosition: start,
  backBufferLength: BACK_BUFFER,
  maxMaxBufferLength: video.preload === 'auto' ? PLAYING_BUFFER : IDLE_BUFFER,
  fragLoadPolicy: { default: { ...Hls.DefaultConfig.fragLoadPolicy.default, errorRetry: FRAGMENT_RETRY } },
  xhrSetup(xhr) {
    xhr.withCredentials = credentials === 'include';
    // A video that is fed by script says nothing while a fragment is on its way, which would look like a hang.
    listen(xhr, 'progress', () => video.dispatchEvent(new Event('progress')), signal);
  },
});

function explain({ details, frag, response }: ErrorData): string {
  const facts: (string | undefined)[] = [details, frag?.url];
  if (response?.code === 0) facts.push('no answer, or no CORS headers');
  else if (response?.code) facts.push(`HTTP ${response.code}`);
  return facts.filter(Boolean).join(', ');
}
