import { compact, type Fields } from './fields.js';
import { checkLimit, MAX_ITEMS } from './limits.js';
import type { Download, EditPoint, Item } from '../model.js';
import { parseTime } from '../timecode.js';
import { attribute, childrenNamed, type Node } from './tree.js';
import { quote } from '../warnings.js';

const EDIT_POINTS: readonly EditPoint[] = ['start', 'stop', 'break'];
const IMAGE = /\.(jpe?g|png|gif|webp|avif|svg|bmp)([?#]|$)|^data:image/i;

/** Reads `<chapters>` and the `<indexes>` of later versions, some of which are files to download. */
export function readItems(root: Node, fields: Fields, version: string): [Item[], Download[]] {
  const items: Item[] = [];
  const files: Download[] = [];

  const read = (node: Node, isIndex: boolean): void => {
    const { line } = node;
    const title = fields.text(node, 'title');
    const description = fields.text(node, 'description') ?? (isIndex ? fields.text(node, 'content') : undefined);
    const attachment = isIndex ? fields.text(node, 'attachment') : undefined;
    const isFile = attachment && !IMAGE.test(attachment);
    const image = fields.text(node, 'image') ?? (isFile ? undefined : attachment);
    const tags = isIndex ? [...childrenNamed(node, 'tag'), ...fields.list(node, 'tags', 'tag')] : [];
    const [editPoint, ...morePoints] = [
      fields.keyword(node, EDIT_POINTS, 'edit-point'),
      ...tags.map((tag) => (attribute(tag, 'type') ?? tag.text()).toLowerCase()),
    ].filter((word): word is EditPoint => EDIT_POINTS.includes(word as EditPoint));

    // From version 3.0 on, the format's tools leave out a time of 0.
    const written =
      fields.text(node, 'timecode') ?? (isIndex ? (fields.text(node, 'time') ?? (version[0] === '2' ? '' : '0')) : '');
    const colons = written.split(':').length - 1;
    const inMilliseconds = isIndex && !attribute(node, 'timecode');
    const time = colons
      ? parseTime(written)
      : inMilliseconds && !written.includes(',')
        ? Math.round(parseTime(written)) / 1000
        : NaN;

    if (isFile) files.push(compact({ path: attachment, title, description, time: time || undefined }));
    const isChapter = !isIndex || (title && !isFile);
    if (!isChapter && !image && !editPoint) return;

    if (isNaN(time)) {
      const what = `The ${editPoint ?? 'item'}${title ? ' ' + quote(title) : ''}`;
      const why = written
        ? `its time ${quote(written)} is not ${inMilliseconds ? 'milliseconds' : 'H:MM:SS'}`
        : 'it has no timecode';
      return fields.warnings.add('bad-timecode', `${what} is ignored: ${why}.`, line);
    }
    if (colons === 1) fields.warnings.add('short-timecode', `The timecode ${quote(written)} is read as MM:SS.`, line);
    const hidden = fields.flag(node, 'hidden') || !isChapter;
    items.push(
      compact({ time, hidden, title, description, image, text: fields.text(node, 'keywords'), editPoint, line }),
    );
    for (const editPoint of morePoints) items.push(compact({ time, hidden: true, editPoint, line }));
  };

  for (const node of fields.list(root, 'chapters', 'item')) read(node, false);
  for (const node of fields.list(root, 'indexes', 'index')) read(node, true);
  checkLimit(items.length, MAX_ITEMS, 'items');
  return [items.sort((a, b) => a.time - b.time), files];
}
