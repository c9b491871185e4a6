const TOLERANCE = 0.5;

/** Pairs each true change with at most one that was found within half a second of it. */
export function scoreChanges(showings, times) {
  const extra = times.filter((time) => time > 0);
  const missed = showings.slice(1).filter((showing) => {
    const index = extra.findIndex((time) => Math.abs(time - showing.time) <= TOLERANCE);
    if (index >= 0) extra.splice(index, 1);
    return index < 0;
  });
  return { hits: showings.length - 1 - missed.length, missed, extra };
}

export function f1Of(scores) {
  const hits = scores.reduce((sum, { hits }) => sum + hits, 0);
  const errors = scores.reduce((sum, { missed, extra }) => sum + missed.length + extra.length, 0);
  return (2 * hits) / (2 * hits + errors);
}

/** The showings in whose middle the page that was found is not the right one, nor one that looks just the same. */
export function wrongPages({ showings, seconds, looks }, found) {
  return showings.filter(({ time, page }, index) => {
    const middle = (time + (showings[index + 1]?.time ?? seconds)) / 2;
    return looks[found.findLast((showing) => showing.time <= middle)?.page] !== looks[page];
  });
}

const STEP = 0.1;

/** The seconds for which the right page is shown. */
export function secondsRight({ showings, seconds, looks }, found) {
  const lookAt = (some, time) => looks[some.findLast((showing) => showing.time <= time)?.page];
  const times = Array.from({ length: seconds / STEP }, (_, step) => (step + 0.5) * STEP);
  return STEP * times.filter((time) => lookAt(found, time) === lookAt(showings, time)).length;
}
