import { isFullRun } from '../support/tier.mjs';
import { SEEDED } from './documents.js';

/** Options for fast-check: `count` seeded runs in the full run, and the first fifth of them in the default tier. */
export const runs = (count = SEEDED.numRuns) => ({ ...SEEDED, numRuns: isFullRun ? count : count / 5 });
