export { applyEdits } from './write/apply-edits.js';
export { MetaCastError } from './error.js';
export type * from './model.js';
export { parseMetaCast } from './read/parse.js';
export { serializeMetaCast } from './write/serialize.js';
