import Hls, { type ErrorData, type HlsConfig } from 'hls.js';
import { Alarm } from '../../../common/clock.js';
import { ignoreAbort, listen, nested } from '../../../common/scope.js';
import { revisionIn, withRevision } from '../../../format/revision.js';
import { reattachForEarlierFragments } from '../../engines/earlier-fragments.js';
import { whenRunDry } from '../../video.js';
import type { Failure, Source, SourceRequest } from '../source.js';
import { startAsChosen } from './choose.js';
import { endForLastSeek } from './ending.js';
import { findOrigin } from './origin.js';
import { playlistLoader, type PlaylistOptions } from './playlist-loader.js';
import { joinRepeatedCues } from './repeated-cues.js';
import { faultOfError, retryingConfig } from './retries.js';
import { steerLoading } from './steering.js';

/** Seconds to buffer before the viewer has pressed play: the first fragment. */
const IDLE_BUFFER = 1;
const PLAYING_BUFFER = 60;
const BACK_BUFFER = 60;

/** What lasts while one instance of hls.js gives way to another, as it does for sound alone. */
interface Stream {
  fail(this: void, failure: Failure): void;
  origin: number;
  length: number;
  hls?: Hls;
}

/** Plays a stream through hls.js, if that works here. `playlist` was requested while this module was on its way. */
export function attachHls(request: SourceRequest, playlist: Promise<Response>): Source | undefined {
  if (!Hls.isSupported()) return undefined;
  let fail!: Stream['fail'];
  const failed = new Promise<Failure>((resolve) => (fail = resolve));
  const stream: Stream = { fail, origin: 0, length: 0 };
  open(request, stream, { firstResponse: playlist });
  return {
    failed,
    isStream: true,
    // The first playlist is asked for once in each turn.
    get triesAgain() {
      return stream.length > 0;
    },
    clock: () => ({ origin: stream.origin, length: stream.length }),
    onPreloadChange() {
      if (request.video.preload === 'auto') bufferAhead(stream.hls!);
    },
  };
}

function bufferAhead(hls: Hls): void {
  hls.config.maxMaxBufferLength = PLAYING_BUFFER;
}

function open(request: SourceRequest, stream: Stream, playlist: PlaylistOptions): void {
  const { url, video, timeline, platform, listener } = request;
  const instance = nested(request.signal);
  const { signal } = instance;
  const pLoader = playlistLoader(playlist, platform.clock);
  const hls = (stream.hls = new Hls({ ...configure(request), ...retryingConfig(request), pLoader }));
  hls.subtitleDisplay = false;
  steerLoading(hls, video, timeline);
  endForLastSeek(hls, video, signal);
  if (platform.engine.dropsEarlierFragments) reattachForEarlierFragments(hls, video, stream.fail, signal);
  findOrigin(hls, (origin) => (stream.origin = origin));
  // The video's own duration grows by the origin when the last fragment is appended.
  hls.on(Hls.Events.LEVEL_LOADED, (_, { details }) => (stream.length = details.edge));

  // Not at once, since hls.js is still at work on what it has reported.
  const playInstead = (url: string): void =>
    new Alarm(platform.clock, signal).set(0, () => {
      instance.abort();
      open({ ...request, url: withRevision(url, revisionIn(request.url)), choices: undefined }, stream, {
        isSound: true,
      });
    });
  if (request.choices) startAsChosen(hls, request.choices, playInstead);

  const onNetworkError = (error: ErrorData): void => {
    const failure = { reason: explain(error), fault: faultOfError(error) };
    if (error.fatal) whenRunDry(video, signal).then(() => stream.fail(failure), ignoreAbort);
    else if (error.response) listener.onFault(failure.reason);
  };
  let recovered = false;
  hls.on(Hls.Events.ERROR, (_, error) => {
    if (error.type === Hls.ErrorTypes.NETWORK_ERROR) return onNetworkError(error);
    if (!error.fatal) return;
    if (error.type === Hls.ErrorTypes.MEDIA_ERROR && !recovered && video.error) {
      recovered = true;
      hls.recoverMediaError();
    } else stream.fail({ reason: explain(error) });
  });
  hls.on(Hls.Events.SUBTITLE_FRAG_PROCESSED, () => {
    for (const track of video.textTracks) {
      if (track.kind !== 'metadata') joinRepeatedCues(track);
    }
    listener.onCues();
  });
  listen(video, 'play', () => bufferAhead(hls), signal);
  listen(signal, 'abort', () => hls.destroy());
  hls.loadSource(url);
  hls.attachMedia(video);
}

const configure = ({ video, start }: SourceRequest): Partial<HlsConfig> => ({
  startPosition: start,
  backBufferLength: BACK_BUFFER,
  maxMaxBufferLength: video.preload === 'auto' ? PLAYING_BUFFER : IDLE_BUFFER,
});

function explain({ details, frag, response }: ErrorData): string {
  const facts: (string | undefined)[] = [details, frag?.url];
  if (response?.code === 0) facts.push('no answer, or no CORS headers');
  else if (response?.code) facts.push(`HTTP ${response.code}`);
  return facts.filter(Boolean).join(', ');
}
