import type { MetaCast } from '../../model.js';
import { parseMetaCast } from '../../read/parse.js';
import { serializeMetaCast } from '../../write/serialize.js';
import { EditError } from '../error.js';
import { setAttribute, updateFields } from './fields.js';
import { CAPTIONS, DOWNLOADS, ITEMS, VIDEOS } from './kinds.js';
import { Layout } from './layout.js';
import { fingerprint, updateList } from './lists.js';
import { childrenOf, readMarkup, writeMarkup, type Element } from './markup.js';

const MARKUP_IN_ENTITY = /<!ENTITY\s+[\w.-]+\s+(?:"[^"]*<|'[^']*<)/;
/** What only later versions have, whichever version the document says that it is. */
const LATER_LISTS = ['indexes', 'tagtypes'];

/** Whether a readable text, which reads as `cast`, is MetaCast 2.0 or 2.1 in XML: one that `rewrite` takes. */
export function canRewrite(text: string, cast: MetaCast): boolean {
  if (!/^(2(\.[01])?)?$/.test(cast.version) || !/^\s*</.test(text) || MARKUP_IN_ENTITY.test(text)) return false;
  if (!/indexes|tag[-_]?types/i.test(text)) return true;
  return childrenOf(readMarkup(text).root, ...LATER_LISTS).every((list) => !childrenOf(list).length);
}

const meaningOf = (cast: MetaCast): string => fingerprint({ ...cast, version: undefined, warnings: undefined });

/** The root as the serializer writes it, without the lists. */
const serialized = (cast: MetaCast): Element =>
  readMarkup(serializeMetaCast({ ...cast, videos: [], items: [], captions: [], downloads: [] })).root;

/**
 * Changes a document's text as little as it can, so that it reads as `cast`. Comments, unknown elements and attributes,
 * line ends and all lines that hold no change stay as they are.
 *
 * @throws {EditError} if the result would read as anything else, as when an emptied list lets its repeat take over.
 */
export function rewrite(text: string, cast: MetaCast): string {
  const before = parseMetaCast(text);
  const meaning = meaningOf(cast);
  if (meaningOf(before) === meaning) return text;

  const { pieces, root } = readMarkup(text);
  const layout = new Layout(root);
  // The type is left out here: it is written only if the reader would otherwise guess another.
  const was = serialized({ ...before, type: cast.type, dual: cast.dual });
  const wanted = serialized(cast);
  updateFields(root, was, wanted, layout);
  updateList(root, before, cast, VIDEOS, layout);
  updateList(root, before, cast, ITEMS, layout);
  updateList(root, before, cast, DOWNLOADS, layout);
  updateList(root, before, cast, CAPTIONS, layout);

  let result = parseMetaCast(writeMarkup(pieces));
  if (result.type !== cast.type || result.dual !== cast.dual) {
    for (const name of ['type', 'dual']) {
      const attribute = wanted.attributes.find((each) => each.name === name);
      setAttribute(root, name, attribute);
    }
    result = parseMetaCast(writeMarkup(pieces));
  }
  if (meaningOf(result) === meaning) return writeMarkup(pieces);
  throw new EditError('This change cannot be written into the document as it stands. Mend its warnings in the XML.');
}
