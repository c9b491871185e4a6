import { watch } from '../../ui/watch.js';
import type { Jobs } from './jobs.js';

/** As `parts/watch.ts`, for a view that needs the jobs besides their workspace. */
export const watchJobs = watch as unknown as (view: (jobs: Jobs) => unknown, jobs: Jobs) => unknown;
