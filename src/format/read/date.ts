const MONTHS = ' january february march april may june july august september october november december';
/** Words that say nothing more about the local time: weekdays, ordinals, zones. */
const FILLER = /^(mon|tue|wed|thu|fri|sat|sun|(st|nd|rd|th|at|of|t|z|utc|gmt|[a-z]{1,2}[sde]t)$)/;

/** Reads a date as `2009-03-10T17:54:02`, if it is real and has only one reading. A time zone is left out. */
export function parseDate(written: string): string | undefined {
  if (written.length > 60) return;
  let time = [0, 0, 0];
  let month = 0;
  const date = written
    .toLowerCase()
    .replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3 ')
    .replace(/([_t ])(\d\d)-?(\d\d)-?(\d\d)z?$/, (all, gap: string, ...parts: string[]) =>
      /^\d{4}/.test(written) ? gap + parts.slice(0, 3).join(':') : all,
    )
    .replace(
      /(\d\d?)[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?m)?(?:\s*(?:gmt|utc)?[+-]\d\d:?\d*)?/,
      (_, hour: string, minute: string, second?: string, half?: string) => {
        time = [half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour, +minute, +(second ?? 0)];
        return ' ';
      },
    )
    .replace(/\p{L}+/gu, (word) => {
      const before = MONTHS.split(' ' + word);
      if (word.length > 2 && before.length > 1) month = month ? NaN : before[0]!.split(' ').length;
      else if (!FILLER.test(word)) month = NaN;
      return ' ';
    });

  const numbers = date.match(/\d+/g)?.map(Number) ?? [];
  const yearFirst = numbers[0]! > 999;
  const year = (yearFirst ? numbers.shift() : numbers.pop())!;
  if (month !== 0) numbers.unshift(month);
  else if (!yearFirst && numbers[0] !== numbers[1]) {
    // 03/04/2009 has two readings; with a day over 12, the smaller number is the month.
    if (numbers.sort((a, b) => a - b)[1]! < 13) return;
  }
  if (numbers.length !== 2 || !(year > 999)) return;

  const two = (parts: number[], separator: string): string =>
    parts.map((part) => `${part}`.padStart(2, '0')).join(separator);
  const iso = `${year}-${two(numbers, '-')}T${two(time, ':')}`;
  // An impossible date is invalid or rolls over into another.
  return (new Date(iso + 'Z').toJSON() as string | null)?.startsWith(iso) ? iso : undefined;
}
