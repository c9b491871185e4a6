// What the indexes of later versions lose. The reader looks at more of an index than it keeps.
import { IMAGE_ADDRESS } from '../../extensions.js';
import type { Fields } from '../../read/fields.js';
import { exposureOf, readTags, readTagTypes, type TagTypes } from '../../read/tags.js';
import { attribute, childrenNamed, type Node } from '../../read/tree.js';

const EDIT_POINT = /^(start|stop|break)$/;
/** The tags that MetaCast 2.0 has another way to say. */
const CARRIED_TAG = /^(start|stop|break|chapter|slide|attachment|)$/;
const WORDS = ['title', 'description', 'content', 'data', 'keywords', 'image', 'attachment'];

export interface IndexLosses {
  /** Of each of these, at most an edit point is kept. */
  privateNotes: Node[];
  notes: Node[];
  /** Whether a chapter, a slide or a cut that is kept has a label. */
  hasLabels: boolean;
  hasDownloadKeywords: boolean;
}

function fateOf(index: Node, types: TagTypes): 'private' | 'note' | 'download' | 'kept' {
  const tags = readTags(index);
  const exposure = exposureOf(tags, types);
  const attachment = attribute(index, 'attachment');
  if (exposure !== 'nothing' && attachment && !IMAGE_ADDRESS.test(attachment)) return 'download';
  if (exposure === 'all' && attribute(index, 'title', 'image', 'attachment')) return 'kept';
  const isEditPoint = tags.some((tag) => EDIT_POINT.test(tag)) || attribute(index, 'editpoint');
  if (isEditPoint && !attribute(index, ...WORDS)) return 'kept';
  return exposure === 'nothing' ? 'private' : 'note';
}

/** Version 4.0 writes a tag's category after a colon. */
const hasLabel = (index: Node): boolean =>
  readTags(index).some((tag) => !CARRIED_TAG.test(tag)) ||
  childrenNamed(index, 'tag').some((tag) => /:./.test(tag.text()));

export function indexLosses(root: Node, fields: Fields): IndexLosses {
  const types = readTagTypes(root, fields);
  const indexes = fields.list(root, 'indexes', 'index');
  const fates = indexes.map((index) => fateOf(index, types));
  const those = (fate: (typeof fates)[number]): Node[] => indexes.filter((_, at) => fates[at] === fate);
  return {
    privateNotes: those('private'),
    notes: those('note'),
    hasLabels: [...those('kept'), ...those('download')].some(hasLabel),
    hasDownloadKeywords: those('download').some((index) => attribute(index, 'keywords')),
  };
}
