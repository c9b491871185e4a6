import type { Progress } from './progress.js';

/** A lecture, as far as it matters to where a viewer goes on. */
export interface Stop {
  /** Names its course, in which it has the place `number`. */
  course?: string;
  number: number;
  progress?: Progress;
}

/** One that was played to its end is behind the viewer, even if they skipped much of it. */
const isOver = ({ progress }: Stop): boolean => Boolean(progress && (progress.isWatched || !progress.position));

/**
 * Where to go on, the latest first: each lecture that was left half way, or else the first after it that is not over.
 * A course gives one at most, from where the viewer was last in it.
 */
export function nextSteps<Lecture extends Stop>(lectures: Lecture[]): Lecture[] {
  const inOrder = [...lectures].sort((a, b) => a.number - b.number);
  const latestFirst = lectures
    .filter(({ progress }) => progress)
    .sort((a, b) => b.progress!.visitedAt - a.progress!.visitedAt || b.number - a.number);
  return latestFirst.flatMap((last, index) => {
    const { course, number } = last;
    if (course === undefined) return isOver(last) ? [] : last;
    if (latestFirst.findIndex((other) => other.course === course) < index) return [];
    return inOrder.find((other) => other.course === course && other.number >= number && !isOver(other)) ?? [];
  });
}
