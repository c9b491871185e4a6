/** Seconds past an edge that are fetched, and seconds of errors after which the source gives up. */
const POST_ROLL = 0.5;
const RETRY_FOR = 3;

/** A source that feeds the video by script, along the edit, as hls.js and the ranged source do. */
export function attachModelStream({ url, video, timeline, start, listener }) {
  const failed = new Promise((fail) =>
    video.feed(url, {
      start,
      patience: RETRY_FOR,
      nextNeeded(time) {
        const segment = timeline.segmentFrom(time - POST_ROLL);
        return segment && Math.max(time, segment.from - POST_ROLL);
      },
      onData: listener.onData,
      onError: (fault) => fail({ reason: `fragLoadError, ${fault}` }),
    }),
  );
  return { failed, isStream: true, clock: () => ({ origin: 0 }) };
}
