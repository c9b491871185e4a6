/** Seconds past an edge that are fetched. */
const POST_ROLL = 0.5;
/** Seconds of errors after which the source gives up, while it has nothing and once it has played. */
const RETRY_FOR = { atFirst: 1, later: 30 };

/** From one time on, the next that the edit needs. */
export const alongTheEdit = (timeline) => (time) => {
  const segment = timeline.segmentFrom(time - POST_ROLL);
  return segment && Math.max(time, segment.from - POST_ROLL);
};

/** A source that feeds the video by script, along the edit, as hls.js does. */
export function attachModelStream({ url, video, timeline, start, listener }) {
  const failed = new Promise((fail) =>
    video.feed(url, {
      start,
      patience: (fault) => (fault === 403 || fault === 404 ? 0 : RETRY_FOR[video.readyState ? 'later' : 'atFirst']),
      nextNeeded: alongTheEdit(timeline),
      onData: listener.onData,
      onError: (fault) => fail({ reason: `fragLoadError, ${fault}` }),
    }),
  );
  return { failed, isStream: true, triesAgain: true, clock: () => ({ origin: 0 }) };
}
