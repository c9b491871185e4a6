// The tests come in two tiers: `npm test` runs the default one, and `npm run test:all` sets TEST_TIER=all.
import { it } from 'node:test';

export const isFullRun = process.env.TEST_TIER === 'all';

/** The variants of a table that only the full run takes: `[usual, ...inFullRun(rare, rarer)]`. */
export const inFullRun = (...variants) => (isFullRun ? variants : []);

/** Registers a test only in the full run, so that the default tier does not report it as skipped. */
export const itInFullRun = isFullRun ? it : () => {};
