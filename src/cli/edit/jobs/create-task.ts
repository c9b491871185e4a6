import { dirname } from 'node:path';
import type { JobResult } from '../../../format/jobs.js';
import type { Companions } from '../../create/companions.js';
import { createLecture } from '../../create/create-lecture.js';
import { reportOf } from '../../create/report.js';
import type { Reporting } from './reporting.js';
import { inEditorsWords } from './wording.js';

export const makeLecture = (
  files: Companions & { video: string },
  reporting: Reporting,
): Promise<JobResult<'create'>> =>
  inEditorsWords([dirname(files.video)], reporting, async (reporting) => ({
    report: reportOf(await createLecture({ ...files, ...reporting })),
  }));
