import { parseTime } from './timecode.js';

/** Seconds. No lecture is as long, so a larger `?t=` is a date or some other number of the page's own. */
const DAY = 86_400;

const WITH_UNITS = /^(?=\d)(?:(\d+)h)?(?:(\d+)m)?(?:(\d+(?:\.\d+)?)s?)?$/i;

/**
 * Reads the value of a link's `t` as seconds: `90`, `1:30`, `90s` or `1h2m3s`. Of a media fragment such as `npt:90,120`
 * it reads the start. Anything else is NaN.
 */
export function parseLinkTime(value: string): number {
  const start = value.replace(/^npt:|,.*/g, '');
  const units = WITH_UNITS.exec(start);
  if (!units) return parseTime(start);
  const [, hours = 0, minutes = 0, seconds = 0] = units;
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

/** The time that `t` names in an address's `#…` or `?…`, if that is before the limit. */
export function timeIn(hashOrQuery: string, limit = Infinity): number | undefined {
  const seconds = parseLinkTime(new URLSearchParams(hashOrQuery.slice(1)).get('t') ?? '');
  return seconds < limit ? seconds : undefined;
}

/** A page may have a `?t=` for ends of its own, such as defeating a cache, so only one within the lecture counts. */
export const timeInQuery = (query: string, duration = DAY): number | undefined => timeIn(query, duration);
