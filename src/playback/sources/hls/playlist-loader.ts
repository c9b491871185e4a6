import Hls, {
  type HlsConfig,
  type LoaderCallbacks,
  type LoaderConfiguration,
  type LoaderContext,
  type PlaylistLoaderContext,
} from 'hls.js';
import type { Clock } from '../../../common/clock.js';
import { playlistFinisher, withoutLastPacket } from './mend-playlist.js';

export interface PlaylistOptions {
  /** A response that is under way, and answers the first request. */
  firstResponse?: Promise<Response>;
  /** Whether the stream's own playlist is one of sound. */
  isSound?: boolean;
}

/** hls.js's own playlist loader, which here mends what it has loaded. */
export function playlistLoader(options: PlaylistOptions, clock: Clock): HlsConfig['pLoader'] {
  let early = options.firstResponse;
  const finish = playlistFinisher(clock);

  function mend({ url, type }: PlaylistLoaderContext, text: string): string {
    const finished = finish(url, text);
    return options.isSound || String(type) === 'audioTrack' ? withoutLastPacket(finished) : finished;
  }

  class Loader extends Hls.DefaultConfig.loader {
    #destroyed = false;

    override load(
      context: LoaderContext,
      config: LoaderConfiguration,
      callbacks: LoaderCallbacks<LoaderContext>,
    ): void {
      const onSuccess: typeof callbacks.onSuccess = (response, ...rest) =>
        callbacks.onSuccess(
          { ...response, data: mend(context as PlaylistLoaderContext, response.data as string) },
          ...rest,
        );
      const ask = (): void => {
        if (!this.#destroyed) super.load(context, config, { ...callbacks, onSuccess });
      };
      if (!early) return ask();
      this.context = context;
      early
        .then(async (answer) => {
          if (!answer.ok) return ask();
          const data = await answer.text();
          if (!this.#destroyed) onSuccess({ url: answer.url, data }, this.stats, context, null);
        })
        .catch(ask);
      early = undefined;
    }

    override destroy(): void {
      this.#destroyed = true;
      super.destroy();
    }
  }
  return Loader as HlsConfig['pLoader'];
}
