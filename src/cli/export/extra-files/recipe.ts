import type { Workspace } from '../../media/ffmpeg.js';
import type { Labels } from '../../media/mux.js';
import type { ExtraRecord } from '../extras.js';
import { chapterCues, type Job, type WrittenLecture } from '../write-lecture.js';

export type ExtrasJob = Pick<Job, 'also' | 'forSite' | 'signal' | 'patience' | 'warn' | 'onProgress'>;

/** All that an extra may be made from: what the gate has admitted, and the cut videos. No source is among it. */
export interface Materials {
  lecture: WrittenLecture;
  job: ExtrasJob;
  /** The lecture's folder, which has its slides, and gets the extras. */
  folder: string;
  /** The folder that has its videos, and any extras of an earlier run. The poster is there too, unless it is new. */
  videoFolder: string;
  /** Lends a place for working files. It needs ffmpeg. */
  withWorkspace: <Result>(work: (workspace: Workspace) => Promise<Result>) => Promise<Result>;
}

/** How one extra is made. Its stamps are known without ffmpeg. */
export interface Recipe extends Omit<ExtraRecord, 'file'> {
  /** Whether the lecture goes on without it when there is no ffmpeg. */
  isOptional?: boolean;
  /** Gives its path in the lecture's folder, or nothing if there is nothing to make it from. */
  make(earlier?: ExtraRecord): Promise<string | undefined>;
}

export const labelsOf = ({ cast, programme }: WrittenLecture): Labels => ({
  title: cast.title,
  chapters: chapterCues(programme),
});
