// A category is a course.
import { revisionOf } from '../hash.js';
import type { Summary } from './listing.js';
import { byName, collatorFor, nameKey } from './names.js';

export interface Course<Member extends Summary = Summary> {
  name: string;
  /** The name of its page at the site's root. */
  page: string;
  /** From first to last. */
  lectures: Member[];
}

/** What a lecture's page shows of its course. */
export interface CourseExcerpt extends Course {
  /** How many of the course's lectures come before those in `lectures`, and how many it has in all. */
  offset: number;
  total: number;
}

const MAX_NAME = 50;
/** An archive may have all its lectures in one category, and each of their pages must stay small. */
const MAX_EXCERPT = 30;

/** It depends on no other course, so that the address lasts. A hash tells `C++` from `C#`, whose signs it lacks. */
function pageOf(name: string): string {
  const key = nameKey(name);
  const words = [...key.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')].slice(0, MAX_NAME).join('').trim();
  const parts = ['course', ...words.split(' '), words === key ? '' : revisionOf(key).slice(0, 6)];
  return `${parts.filter(Boolean).join('-')}.html`;
}

export const feedOf = ({ page }: Course): string => page.replace(/html$/, 'podcast.xml');

/** The courses from A to Z. Their lectures go by date and then by title, and those without a date come last. */
export function coursesOf<Member extends Summary>(lectures: readonly Member[], language?: string): Course<Member>[] {
  const collator = collatorFor(language);
  const firstToLast = (a: Member, b: Member): number =>
    Number(!a.creation) - Number(!b.creation) ||
    collator.compare(a.creation ?? '', b.creation ?? '') ||
    collator.compare(a.title, b.title) ||
    collator.compare(a.path, b.path);
  return byName(lectures, ({ category }) => (category ? [category] : []))
    .map(({ name, members }) => ({ name, page: pageOf(name), lectures: members.sort(firstToLast) }))
    .sort((a, b) => collator.compare(a.name, b.name));
}

/** For the path of each lecture, the part of its course that is around it. */
export function excerptsOf(courses: Course[]): Map<string, CourseExcerpt> {
  const excerpts = new Map<string, CourseExcerpt>();
  for (const course of courses) {
    const total = course.lectures.length;
    for (const [index, { path }] of course.lectures.entries()) {
      const offset = Math.max(0, Math.min(index - MAX_EXCERPT / 2, total - MAX_EXCERPT));
      excerpts.set(path, { ...course, lectures: course.lectures.slice(offset, offset + MAX_EXCERPT), offset, total });
    }
  }
  return excerpts;
}
