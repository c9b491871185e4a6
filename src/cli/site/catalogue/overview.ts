import type { Wording } from '../../../format/wording.js';
import type { Summary } from '../listing.js';
import { byName } from '../names.js';
import { speakersOf } from '../speakers.js';

const MAX_SPEAKERS = 3;

/** How much there is: "8 lectures", "12 hours". */
export function extentOf(lectures: readonly Summary[], wording: Wording): string[] {
  const hours = Math.round(lectures.reduce((sum, { duration }) => sum + duration, 0) / 3600);
  return [wording.count('lectureCount', lectures.length), ...(hours ? [wording.count('hourCount', hours)] : [])];
}

/** Those who give the most of these lectures. */
export const mainSpeakers = (lectures: readonly Summary[]): string[] =>
  byName(lectures, ({ speaker }) => speakersOf(speaker))
    .sort((a, b) => b.members.length - a.members.length)
    .slice(0, MAX_SPEAKERS)
    .map(({ name }) => name);

/** "2025" or "2025–2026". */
export function yearsOf(lectures: readonly Summary[]): string {
  const years = lectures.flatMap(({ creation }) => creation?.slice(0, 'YYYY'.length) ?? []).sort();
  return [...new Set([years[0], years.at(-1)])].join('–');
}
