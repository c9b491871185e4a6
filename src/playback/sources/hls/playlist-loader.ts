import Hls, { type HlsConfig, type LoaderCallbacks, type LoaderConfiguration, type LoaderContext } from 'hls.js';

/** Target durations for which a playlist must stay the same to count as finished. One that grows does so within 1.5. */
const FINISHED_AFTER = 2;

/**
 * hls.js's own playlist loader, with two changes. Its first request is answered by a response that is under way, and a
 * playlist that has stopped growing gets the `ENDLIST` that its recorder never wrote.
 */
export function playlistLoader(firstResponse?: Promise<Response>): HlsConfig['pLoader'] {
  let early = firstResponse;
  const finish = playlistFinisher();

  class Loader extends Hls.DefaultConfig.loader {
    #destroyed = false;

    override load(
      context: LoaderContext,
      config: LoaderConfiguration,
      callbacks: LoaderCallbacks<LoaderContext>,
    ): void {
      const onSuccess: typeof callbacks.onSuccess = (response, ...rest) =>
        callbacks.onSuccess({ ...response, data: finish(context.url, response.data as string) }, ...rest);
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

function playlistFinisher(): (url: string, text: string) => string {
  const seen = new Map<string, { text: string; since: number }>();
  return (url, text) => {
    const targetDuration = /^#EXT-X-TARGETDURATION:\s*(\d+)/m.exec(text)?.[1];
    if (!targetDuration || text.includes('#EXT-X-ENDLIST')) return text;
    const now = performance.now() / 1000;
    if (seen.get(url)?.text !== text) seen.set(url, { text, since: now });
    const isFinished = now - seen.get(url)!.since > FINISHED_AFTER * Number(targetDuration);
    return isFinished ? `${text}\n#EXT-X-ENDLIST\n` : text;
  };
}
