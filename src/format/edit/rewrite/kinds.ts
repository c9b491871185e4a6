// The four lists of a document.
import type { Caption, Download, Item, Video } from '../../model.js';
import { readFiles } from '../../read/read-files.js';
import { readItems } from '../../read/read-items.js';
import { readVideos } from '../../read/read-videos.js';
import type { ListKind } from './lists.js';

const areEqual = <Value>(a: Value | undefined, b: Value | undefined): boolean => a !== undefined && a === b;
const isOnlyEditPoint = ({ title, image }: Item): boolean => !title && !image;

export const ITEMS: ListKind<Item> = {
  places: [['chapters', 'item']],
  field: 'items',
  read: (root, fields) => readItems(root, fields, '2.0').items,
  sortKey: ({ time }) => time,
  likenesses: [
    (was, wanted) => areEqual(was.line, wanted.line) && was.time === wanted.time,
    (was, wanted) => areEqual(was.title, wanted.title) || areEqual(was.image, wanted.image),
    (was, wanted) => areEqual(was.line, wanted.line),
    // The edge of a cut has moved.
    (was, wanted) => areEqual(was.editPoint, wanted.editPoint) && isOnlyEditPoint(was) && isOnlyEditPoint(wanted),
  ],
};

export const VIDEOS: ListKind<Video> = {
  places: [
    ['videos', 'video'],
    ['resources', 'resource'],
  ],
  field: 'videos',
  read: readVideos,
  sortKey: () => 0,
  likenesses: [],
};

export const CAPTIONS: ListKind<Caption> = {
  places: [
    ['subtitles', 'subtitle'],
    ['attachments', 'attachment'],
  ],
  field: 'captions',
  read: (root, fields) => readFiles(root, fields, []).captions,
  sortKey: () => 0,
  likenesses: [(was, wanted) => was.path === wanted.path],
};

export const DOWNLOADS: ListKind<Download> = {
  places: [['attachments', 'attachment']],
  field: 'downloads',
  read: (root, fields) => readFiles(root, fields, []).downloads,
  sortKey: () => 0,
  likenesses: [],
};
