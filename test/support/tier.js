// As tier.mjs, for the tests that run in a browser.
export const isFullRun = await (await fetch('/is-full-run.json')).json();

/** The variants of a table that only the full run takes: `[usual, ...inFullRun(rare, rarer)]`. */
export const inFullRun = (...variants) => (isFullRun ? variants : []);

export const itInFullRun = isFullRun ? it : () => {};
