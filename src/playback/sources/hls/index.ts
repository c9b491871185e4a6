import Hls, { type HlsConfig, type LoaderCallbacks, type LoaderConfiguration, type LoaderContext } from 'hls.js';
import type { Attachment } from '../attach.js';
import { onDroppedData } from '../../quirks/webkit-dropped-data.js';
import { steerLoading } from './steering.js';
import { Alarm, listen, nested } from '../../scope.js';

/** Seconds to buffer before the viewer has pressed play: the first fragment. */
const IDLE_BUFFER = 1;
const PLAYING_BUFFER = 60;
const BACK_BUFFER = 60;

/** Plays a stream through hls.js, if that works here. `playlist` was requested while this module was on its way. */
export function attachHls(url: string, playlist: Promise<Response> | undefined, attachment: Attachment): boolean {
  if (!Hls.isSupported()) return false;
  const { video, timeline, start } = attachment;
  const instance = nested(attachment.signal);
  const { signal } = instance;
  const { fragLoadPolicy } = Hls.DefaultConfig;
  const retry = { maxNumRetry: 2, retryDelayMs: 500, maxRetryDelayMs: 2000 };
  const hls = new Hls({
    startPosition: start,
    backBufferLength: BACK_BUFFER,
    maxMaxBufferLength: video.preload === 'auto' ? PLAYING_BUFFER : IDLE_BUFFER,
    // The default of six tries keeps a viewer waiting for half a minute before another source gets its turn.
    fragLoadPolicy: { default: { ...fragLoadPolicy.default, errorRetry: retry } },
    pLoader: withFirstAnswer(playlist),
    xhrSetup(request) {
      request.withCredentials = video.crossOrigin === 'use-credentials';
      // A video that is fed by script says nothing while a fragment is on its way, which would look like a hang.
      listen(request, 'progress', () => video.dispatchEvent(new Event('progress')), signal);
    },
  });
  hls.subtitleDisplay = false;
  steerLoading(hls, video, timeline);
  onDroppedData(hls, () =>
    // hls.js is still at work on the fragment.
    new Alarm(signal).set(0, () => {
      const start = video.currentTime;
      instance.abort();
      attachHls(url, undefined, { ...attachment, start });
    }),
  );

  let recovered = false;
  hls.on(Hls.Events.ERROR, (_, { fatal, type, details, response, frag }) => {
    if (!fatal) return;
    if (type === Hls.ErrorTypes.MEDIA_ERROR && !recovered && video.error) {
      recovered = true;
      return hls.recoverMediaError();
    }
    const status = response?.code === 0 ? 'no answer, or no CORS headers' : response?.code && `HTTP ${response.code}`;
    attachment.fail([details, frag?.url, status].filter(Boolean).join(', '));
  });
  // Text tracks have no event for cues that are added.
  hls.on(Hls.Events.SUBTITLE_FRAG_PROCESSED, () => video.textTracks.dispatchEvent(new Event('cuesadded')));
  listen(video, 'play', () => (hls.config.maxMaxBufferLength = PLAYING_BUFFER), signal);
  listen(signal, 'abort', () => hls.destroy());
  hls.loadSource(url);
  hls.attachMedia(video);
  return true;
}

/** A playlist loader that answers its first request from a response under way, and is hls.js's own from then on. */
function withFirstAnswer(response?: Promise<Response>): HlsConfig['pLoader'] {
  let early = response;
  class Loader extends Hls.DefaultConfig.loader {
    #dropped = false;

    override load(
      context: LoaderContext,
      config: LoaderConfiguration,
      callbacks: LoaderCallbacks<LoaderContext>,
    ): void {
      const askAgain = (): void => void (this.#dropped || super.load(context, config, callbacks));
      if (!early) return askAgain();
      this.context = context;
      early
        .then(async (answer) => {
          if (!answer.ok) return askAgain();
          const data = await answer.text();
          if (!this.#dropped) callbacks.onSuccess({ url: answer.url, data }, this.stats, context, null);
        })
        .catch(askAgain);
      early = undefined;
    }

    override destroy(): void {
      this.#dropped = true;
      super.destroy();
    }
  }
  return Loader as HlsConfig['pLoader'];
}
