import { MetaCastError } from '../error.js';

export const MAX_BYTES = 10_485_760;
export const MAX_ITEMS = 50_000;
export const MAX_DEPTH = 64;
/** Elements, attributes and references in all; or the values of a JSON document. */
export const MAX_NODES = 1_000_000;
/** Videos, caption tracks and downloads, each. */
export const MAX_FILES = 1000;
/** Characters that a document's own entities may add to it. */
export const MAX_EXPANSION = 100_000;

/** @throws {MetaCastError} `too-large` when `count` is over `limit`. */
export function checkLimit(count: number, limit: number, unit: string, line?: number): void {
  if (count > limit) {
    throw new MetaCastError(
      'too-large',
      `The document is over the limit of ${limit.toLocaleString('en')} ${unit}.`,
      line,
    );
  }
}
