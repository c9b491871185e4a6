import Hls, { type ErrorData, type HlsConfig } from 'hls.js';
import { keepFirstLevel } from '../../quirks/gstreamer-early-switch.js';
import { clockLead } from '../../quirks/gstreamer-fragments.js';
import { clearHeaderLengths } from '../../quirks/gstreamer-header-length.js';
import { onDroppedData } from '../../quirks/webkit-dropped-data.js';
import { Alarm, listen, nested } from '../../../common/scope.js';
import { NEEDS_NEW_BUFFERS, type Failure, type Source, type SourceRequest } from '../source.js';
import { startAsChosen } from './choose.js';
import { attachVideo, endForLastSeek } from './ending.js';
import { findOrigin, leadOf } from './origin.js';
import { playlistLoader, type PlaylistOptions } from './playlist-loader.js';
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
  const failed = new Promise<Failure>((resolve) => (fail = resolve));
  const source = { failed, origin: clockLead(), length: 0, isStream: true };
  const hooks: Hooks = {
    fail,
    onOrigin: (origin) => (source.origin = origin),
    onLength: (length) => (source.length = length),
  };
  open(request, hooks, { firstResponse: playlist });
  return source;
}

function open(request: SourceRequest, hooks: Hooks, playlist: PlaylistOptions): void {
  const { url, video, timeline } = request;
  const instance = nested(request.signal);
  const { signal } = instance;
  // Given an offset, hls.js would begin a stream that may still grow at its end.
  const dropLead = (): void => hooks.onOrigin((hls.config.timelineOffset = 0));
  const hls: Hls = new Hls({ ...configure(request), pLoader: playlistLoader(playlist, dropLead) });
  hls.subtitleDisplay = false;
  steerLoading(hls, video, timeline);
  endForLastSeek(hls, video, signal);
  keepFirstLevel(hls, video, signal);
  clearHeaderLengths(hls);
  findOrigin(hls, (origin) => hooks.onOrigin(origin));
  // The video's own duration grows by the origin when the last fragment is appended.
  hls.on(Hls.Events.LEVEL_LOADED, (_, { details }) => hooks.onLength(details.edge - leadOf(hls)));

  // Not at once, since hls.js is still at work on what it has reported.
  const playInstead = (url: string): void =>
    new Alarm(signal).set(0, () => {
      instance.abort();
      open({ ...request, url, choices: undefined }, hooks, { isSound: true });
    });
  if (request.choices) startAsChosen(hls, request.choices, playInstead);
  onDroppedData(hls, () => hooks.fail(NEEDS_NEW_BUFFERS));

  let recovered = false;
  hls.on(Hls.Events.ERROR, (_, error) => {
    if (!error.fatal) return;
    // hls.js would take the lead for part of the position to go on from.
    if (error.type === Hls.ErrorTypes.MEDIA_ERROR && !recovered && video.error && !leadOf(hls)) {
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
  attachVideo(hls, video, signal);
}

const configure = ({ video, start, credentials, signal }: SourceRequest): Partial<HlsConfig> => ({
  startPosition: start,
  timelineOffset: clockLead() || undefined,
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
