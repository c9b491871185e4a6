import type { Progress } from './progress.js';

/** A lecture, as far as it matters to where a viewer goes on. */
export interface Stop {
  /** Names its course, in which it has the place `number`. */
  course?: string;
  number: number;
  progress?: Progress;
}

const isStillToWatch = ({ progress }: Stop): boolean => !progress?.isWatched && !progress?.isOver;

/**
 * Where to go on, the latest first. A course gives one lecture at most: the one that the viewer was last in, if they left
 * it half way, or else the next that is still to watch, or else an earlier one.
 */
export function nextSteps<Lecture extends Stop>(lectures: Lecture[]): Lecture[] {
  const inOrder = [...lectures].sort((a, b) => a.number - b.number);
  const latestFirst = lectures
    .filter(({ progress }) => progress)
    .sort((a, b) => b.progress!.visitedAt - a.progress!.visitedAt || b.number - a.number);
  return latestFirst.flatMap((last, index) => {
    const { course, number } = last;
    if (course !== undefined && latestFirst.findIndex((other) => other.course === course) < index) return [];
    if (!last.progress!.isOver) return last;
    const left = inOrder.filter((other) => course !== undefined && other.course === course && isStillToWatch(other));
    return left.find((other) => other.number > number) ?? left[0] ?? [];
  });
}
