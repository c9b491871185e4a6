import Hls, { type HlsConfig, type LoaderCallbacks, type LoaderConfiguration, type LoaderContext } from 'hls.js';

/** A playlist loader that answers its first request from a response under way, and is hls.js's own from then on. */
export function withFirstAnswer(response?: Promise<Response>): HlsConfig['pLoader'] {
  let early = response;
  class Loader extends Hls.DefaultConfig.loader {
    #dropped = false;

    override load(
      context: LoaderContext,
      config: LoaderConfiguration,
      callbacks: LoaderCallbacks<LoaderContext>,
    ): void {
      const askAgain = (): void => {
        if (!this.#dropped) super.load(context, config, callbacks);
      };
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
