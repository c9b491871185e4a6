// Where `resume` keeps its records. The player writes them, and a published site's pages read them too.

/** Before the document's address, in the key of `localStorage`. */
export const RESUME_PREFIX = 'metacast-player:';
export const RESUME_VERSION = 1;
