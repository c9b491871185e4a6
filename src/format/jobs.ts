// What the server of `edit` tells its editor of the long work that it does. Both are of one release, so this is private.
import type { FileKind } from './file-kinds.js';
import type { Item, Warning } from './model.js';

/** The `rel` of the link by which the page of `edit` says where the jobs are. No other server is asked for them. */
export const JOBS_LINK = 'metacast-jobs';

export const DECK_KINDS: FileKind[] = ['pdf', 'presentation'];
/** The recordings that are one file. */
export const RECORDING_KINDS: FileKind[] = ['video', 'sound', 'unplayable', 'segment'];

export const MAX_DECK_BYTES = 500e6;

/** What a deck gives a lecture. */
export interface DeckSlides {
  /** The slides, some of which begin a chapter. There are none if no page was found in the recording. */
  items: Item[];
  isScreenCapture: boolean;
  title?: string;
  author?: string;
  /** The recording that was looked at, by its path from the document. */
  video: string;
}

export interface Exported {
  /** The folder's whole path. */
  folder: string;
  /** Where its page plays while `edit` runs. */
  url: string;
  /** What to look at before uploading. */
  review: Warning[];
  /** Set once the lecture has been saved again. */
  isOutdated?: true;
}

export interface JobResults {
  create: object;
  deck: DeckSlides;
  export: Exported;
}

export type JobKind = keyof JobResults;

/** `report` says what was done, line by line. */
export type JobResult<Kind extends JobKind> = JobResults[Kind] & { report: string[] };

export type JobState<Kind extends JobKind = JobKind> =
  /** `share` is from 0 to 1, if the task has a measure. */
  | { state: 'running'; task: string; share?: number }
  | { state: 'done'; result: JobResult<Kind>; warnings: Warning[] }
  | { state: 'failed'; message: string; causes: Warning[] }
  | { state: 'cancelled' };

export interface JobFiles {
  /** The names of the files that the job works on. The first is the recording, the deck or the document. */
  files: string[];
  /** Those that the user has chosen to go on without. */
  leftOut?: string[];
}

type JobOf<Kind extends JobKind> = JobState<Kind> & JobFiles & { id: number; kind: Kind };

export type Job = { [Kind in JobKind]: JobOf<Kind> }[JobKind];
