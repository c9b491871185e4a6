const MAX_LENGTH = 60;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

// Words that say nothing more about the local time.
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)/;
const LINKING_WORD = /^(st|nd|rd|th|at|of|t)$/;
const ZONE_NAME = /^(z|utc|gmt|[a-z]{1,2}[sde]t)$/;

/** `17:54:02.5` or `17h54`. */
const CLOCK = /(?<hour>\d\d?)[:h](?<minute>\d\d)(?::(?<second>\d\d)(?:[.,]\d+)?)?/;
const HALF_OF_DAY = /(?<half>[ap])\.?m/;
const ZONE_OFFSET = /(?:gmt|utc)?[+-]\d\d:?\d*/;
const TIME_OF_DAY = new RegExp(`${CLOCK.source}\\s*(?:${HALF_OF_DAY.source})?(?:\\s*${ZONE_OFFSET.source})?`);

type Day = [year: number, month: number, day: number];
type Time = [hour: number, minute: number, second: number];

const isYear = (value: number): boolean => value > 999;

/** Gives `20090310t175402` and `2009-03-10_17-54-02` the usual separators. */
function withSeparators(text: string): string {
  if (!/^\d{4}/.test(text)) return text;
  return text.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3 ').replace(/[_t ](\d\d)-?(\d\d)-?(\d\d)z?$/, ' $1:$2:$3');
}

function readTime(text: string): Time {
  const { hour = '0', minute = '0', second = '0', half } = TIME_OF_DAY.exec(text)?.groups ?? {};
  let hours = Number(hour);
  if (half) hours = (hours % 12) + (half === 'p' ? 12 : 0);
  return [hours, Number(minute), Number(second)];
}

/** The months that the text names. Gives nothing if it has an unknown word, which may be a month in another language. */
function namedMonths(text: string): number[] | undefined {
  const months: number[] = [];
  for (const word of text.match(/\p{L}+/gu) ?? []) {
    const index = word.length > 2 ? MONTHS.findIndex((month) => month.startsWith(word)) : -1;
    if (index >= 0) months.push(index + 1);
    else if (![WEEKDAY, LINKING_WORD, ZONE_NAME].some((filler) => filler.test(word))) return undefined;
  }
  return months;
}

function readDay(text: string): Day | undefined {
  const months = namedMonths(text);
  const numbers = text.match(/\d+/g)?.map(Number) ?? [];
  if (!months || months.length > 1 || months.length + numbers.length !== 3) return undefined;

  const yearIsFirst = isYear(numbers[0]!);
  const year = yearIsFirst ? numbers.shift()! : numbers.pop()!;
  if (!isYear(year)) return undefined;
  const [first, second] = [...months, ...numbers] as [number, number];
  if (months.length || yearIsFirst || first === second) return [year, first, second];
  // 03/04/2009 has two readings. Only a day over 12 tells which number is the month.
  const day = Math.max(first, second);
  return day > 12 ? [year, Math.min(first, second), day] : undefined;
}

const joinPadded = (parts: number[], separator: string): string =>
  parts.map((part) => String(part).padStart(2, '0')).join(separator);

/** Reads a date as `2009-03-10T17:54:02`, if it is real and has only one reading. A time zone is left out. */
export function parseDate(written: string): string | undefined {
  if (written.length > MAX_LENGTH) return undefined;
  const text = withSeparators(written.toLowerCase());
  const day = readDay(text.replace(TIME_OF_DAY, ' '));
  if (!day) return undefined;

  const iso = `${joinPadded(day, '-')}T${joinPadded(readTime(text), ':')}`;
  // An impossible date is invalid, or rolls over into another.
  const date = new Date(`${iso}Z`);
  return !isNaN(date.getTime()) && date.toISOString().startsWith(iso) ? iso : undefined;
}
