import Hls, { type ErrorData, type HlsConfig } from 'hls.js';
import type { SourceTime } from '../../../format/timeline/timeline.js';
import { onDroppedData } from '../../quirks/webkit-dropped-data.js';
import { Alarm, listen, nested } from '../../scope.js';
import type { Failure, Source, SourceRequest } from '../source.js';
import { startAsChosen } from './choose.js';
import { findOrigin } from './origin.js';
import { playlistLoader } from './playlist-loader.js';
import { steerLoading } from './steering.js';

/** Seconds to buffer before the viewer has pressed play: the first fragment. */
const IDLE_BUFFER = 1;
const PLAYING_BUFFER = 60;
const BACK_BUFFER = 60;
/** The default of six tries keeps a viewer waiting for half a minute before another source gets its turn. */
const FRAGMENT_RETRY = { maxNumRetry: 2, retryDelayMs: 500, maxRetryDelayMs: 2000 };

interface Hooks {
  fail(failure: Failure): void;
  onOrigin(origin: number): void;
  onLength(length: number): void;
}

/** Plays a stream through hls.js, if that works here. `playlist` was requested while this module was on its way. */
export function attachHls(request: SourceRequest, playlist: Promise<Response>): Source | undefined {
  if (!Hls.isSupported()) return undefined;
  let fail!: (failure: Failure) => void;
  const source = { failed: new Promise<Failure>((resolve) => (fail = resolve)), origin: 0, length: 0, isStream: true };
  const hooks: Hooks = {
    fail,
    onOrigin: (origin) => (source.origin = origin),
    onLength: (length) => (source.length = length),
  };
  open(request, hooks, playlist);
  return source;
}

function open(request: SourceRequest, hooks: Hooks, playlist?: Promise<Response>): void {
  const { url, video, timeline } = request;
  const instance = nested(request.signal);
  const { signal } = instance;
  const hls = new Hls({ ...configure(request), pLoader: playlistLoader(playlist) });
  hls.subtitleDisplay = false;
  steerLoading(hls, video, timeline);
  findOrigin(hls, (origin) => hooks.onOrigin(origin));
  // The video's own duration grows by the origin when the last fragment is appended.
  hls.on(Hls.Events.LEVEL_LOADED, (_, { details }) => hooks.onLength(details.edge));

  // Not at once, since hls.js is still at work on what it has reported.
  const reopen = (changes: () => Partial<SourceRequest>): void =>
    new Alarm(signal).set(0, () => {
      const changed = { ...request, ...changes() };
      instance.abort();
      open(changed, hooks);
    });
  onDroppedData(hls, () => reopen(() => ({ start: video.currentTime as SourceTime })));
  if (request.choices) startAsChosen(hls, request.choices, (url) => reopen(() => ({ url, choices: undefined })));

  let recovered = false;
  hls.on(Hls.Events.ERROR, (_, error) => {
    if (!error.fatal) return;
    if (error.type === Hls.ErrorTypes.MEDIA_ERROR && !recovered && video.error) {
      recovered = true;
      hls.recoverMediaError();
    } else hooks.fail({ reason: explain(error) });
  });
  // Text tracks have no event for cues that are added.
  hls.on(Hls.Events.SUBTITLE_FRAG_PROCESSED, () => video.textTracks.dispatchEvent(new Event('cuesadded')));
  const bufferAhead = (): void => void (hls.config.maxMaxBufferLength = PLAYING_BUFFER);
  listen(video, 'play', bufferAhead, signal);
  listen(video, 'preloadchange', () => video.preload === 'auto' && bufferAhead(), signal);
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
