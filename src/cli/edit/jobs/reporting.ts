import type { Warning } from '../../../format/model.js';

/** How a task is stopped, and how it tells of its work. */
export interface Reporting {
  signal: AbortSignal;
  warn: (warning: Warning) => void;
  onProgress: (task: string, share: number) => void;
}

/** A task's failure, with the places in the document that caused it. */
export class TaskError extends Error {
  constructor(
    message: string,
    readonly causes: Warning[] = [],
  ) {
    super(message);
  }
}
