import { IMAGE_ADDRESS } from '../extensions.js';
import type { Download, Item } from '../model.js';
import { quote } from '../warnings.js';
import { readEditPoints } from './edit-points.js';
import { compact, type Fields } from './fields.js';
import { readIndexTime, readTimecode, type ItemTime } from './item-time.js';
import { checkLimit, MAX_ITEMS } from './limits.js';
import { exposureOf, readTags, readTagTypes } from './tags.js';
import { childrenNamed, type Node } from './tree.js';
import { omitsZeroTime } from './versions.js';

const NO_TIME: ItemTime = { problem: 'it has no timecode' };

/** What viewers may get of an `<item>` or an `<index>`. */
interface Content extends Pick<Item, 'title' | 'description' | 'image' | 'text'> {
  isChapter: boolean;
  /** The path of a file to download. */
  file?: string;
}

function itemContent(item: Node, fields: Fields): Content {
  return {
    isChapter: true,
    title: fields.text(item, 'title'),
    description: fields.text(item, 'description'),
    image: fields.text(item, 'image'),
    text: fields.text(item, 'keywords'),
  };
}

function indexContent(index: Node, fields: Fields): Content {
  const { title, description, image, text } = itemContent(index, fields);
  const attachment = fields.text(index, 'attachment');
  const isFile = attachment !== undefined && !IMAGE_ADDRESS.test(attachment);
  return {
    isChapter: title !== undefined && !isFile,
    title,
    description: description ?? fields.text(index, 'content'),
    image: image ?? (isFile ? undefined : attachment),
    text,
    file: isFile ? attachment : undefined,
  };
}

/** Reads `<chapters>` and the `<indexes>` of later versions, some of which are files to download. */
export function readItems(root: Node, fields: Fields, version: string): { items: Item[]; files: Download[] } {
  const { warnings } = fields;
  const tagTypes = readTagTypes(root, fields);
  const items: Item[] = [];
  const files: Download[] = [];

  const read = (node: Node, content: Content, readTime: () => ItemTime): void => {
    const { line } = node;
    const tags = readTags(node);
    const [editPoint, ...morePoints] = readEditPoints(node, tags, tagTypes, warnings);
    const exposure = exposureOf(tags, tagTypes);
    const { isChapter, title, description, image, text }: Content = exposure === 'all' ? content : { isChapter: false };
    const file = exposure === 'nothing' ? undefined : content.file;
    const isItem = isChapter || image !== undefined || editPoint !== undefined;
    if (!isItem && !file) return;

    const time = readTime();
    if (file) {
      // The format's tools give the time 0 to a file that belongs to the whole talk.
      const moment = 'seconds' in time && time.seconds > 0 ? time.seconds : undefined;
      files.push(compact({ path: file, title: content.title, description: content.description, time: moment }));
    }
    if (!isItem) return;

    if ('problem' in time) {
      const message = `The ${editPoint ?? 'item'}${title ? ` ${quote(title)}` : ''} is ignored: ${time.problem}.`;
      if (editPoint) warnings.addLostEditPoint('bad-timecode', message, line);
      else warnings.add('bad-timecode', message, line);
      return;
    }
    const hidden = fields.flag(node, 'hidden') || !isChapter;
    items.push(compact({ time: time.seconds, hidden, title, description, image, text, editPoint, line }));
    for (const editPoint of morePoints) items.push(compact({ time: time.seconds, hidden: true, editPoint, line }));
  };

  /** The entries of the list that is used. An edit point in a repeat of that list is lost. */
  const entriesOf = (listName: string, entryName: string): Node[] => {
    const used = fields.one(root, listName);
    const unused = childrenNamed(root, listName).filter((list) => list !== used);
    for (const node of unused.flatMap((list) => childrenNamed(list, entryName, ''))) {
      for (const point of readEditPoints(node, readTags(node), tagTypes, warnings)) {
        warnings.addLostEditPoint('repeated', `The ${point} is ignored: it is in a repeated <${listName}>.`, node.line);
      }
    }
    return childrenNamed(used, entryName, '');
  };

  const missingIndexTime = omitsZeroTime(version) ? { seconds: 0 } : NO_TIME;
  for (const item of entriesOf('chapters', 'item')) {
    read(item, itemContent(item, fields), () => readTimecode(item, fields) ?? NO_TIME);
  }
  for (const index of entriesOf('indexes', 'index')) {
    const readTime = (): ItemTime => readTimecode(index, fields) ?? readIndexTime(index, fields) ?? missingIndexTime;
    read(index, indexContent(index, fields), readTime);
  }
  checkLimit(items.length, MAX_ITEMS, 'items');
  return { items: items.sort((a, b) => a.time - b.time), files };
}
