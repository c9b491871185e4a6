/** What the pages of a published site run. */
export const siteBundles = [];
