/** Bytes of index from which the player reads it in parts: ten minutes' worth in what `export` writes. */
export const LARGE_INDEX = 250_000;
