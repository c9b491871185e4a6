const MINUTE = 60_000;
/** For a course in which no lecture has a date. Apps take 1970 for no date at all. */
const UNDATED = Date.UTC(2000, 0, 1, 12);

/** A document has no time zone. A day without a time is given noon in UTC, which is that day nearly everywhere. */
const instantOf = (creation: string): Date => new Date(`${creation.replace('T00:00:00', 'T12:00:00')}Z`);

/**
 * A date for each of a course's lectures, from the `creation` of each. Apps sort by date, so each is at least a minute
 * later than the one before it.
 */
export function risingDates(creations: readonly (string | undefined)[]): Date[] {
  const times = creations.map((creation) => (creation ? instantOf(creation).getTime() : -Infinity));
  const firstDated = times.findIndex(Number.isFinite);
  let earliest = firstDated < 0 ? UNDATED : times[firstDated]! - firstDated * MINUTE;
  return times.map((time) => {
    const date = Math.max(time, earliest);
    earliest = date + MINUTE;
    return new Date(date);
  });
}
