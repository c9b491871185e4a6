import type { Standing } from './sitting.js';

/** Rounded down, so that no one reads that they have enough when they have not. */
const percent = (share: number): string => `${Math.floor(share * 100 + 1e-9)}%`;

export function progressText({ mode, isComplete, share, completeAt }: Standing): string {
  if (isComplete) return 'You have completed this lecture.';
  if (mode === 'reviewing') return 'This is a preview or a review, so what you watch is not recorded.';
  if (mode !== 'recording') return '';
  const goal = `The lecture is completed at ${percent(completeAt)}.`;
  return share === undefined ? goal : `You have watched ${percent(share)}. ${goal}`;
}

export function faultText({ mode, hasSaveFailed }: Standing, isPageOverdue: boolean): string {
  if (mode === 'unconnected') {
    return 'The course does not answer, so what you watch is not recorded. Open the lecture from the course again.';
  }
  if (isPageOverdue) {
    return 'The lecture’s page has not answered, so nothing is being recorded. If this lasts, tell your teacher.';
  }
  return hasSaveFailed ? 'Your progress could not be saved. Check your connection, and keep this page open.' : '';
}
