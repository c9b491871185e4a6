// The editor's operations: pure functions from one `MetaCast` to the next, with times on the source clock.
import type { MetaCast } from '../model.js';

export { cutRange, cutRanges, moveCutEdge, restoreRange } from './cuts.js';
export { cutsOf, type Range } from './edit-points.js';
export { EditError } from './error.js';
export {
  addCaptions,
  addVideo,
  EMPTY_DOCUMENT,
  newDocument,
  removeCaptions,
  setFacts,
  setPosterTime,
  type Facts,
} from './facts.js';
export {
  addChapter,
  chaptersOf,
  describeChapter,
  describeSlide,
  moveChapter,
  moveSlide,
  placeSlide,
  removeChapter,
  removeSlide,
  renameChapter,
  replaceChapters,
  slidesOf,
} from './items.js';

/** One change to a document, such as `(cast) => cutRange(cast, { from: 10, to: 30 }, length)`. */
export type Operation = (cast: MetaCast) => MetaCast;
