import { moveChapter, moveSlide, removeChapter, removeSlide } from '../format/edit/index.js';

/** What chapters and slides have in common. */
export const ITEM_KINDS = {
  chapter: { list: 'chapters', move: moveChapter, remove: removeChapter },
  slide: { list: 'slides', move: moveSlide, remove: removeSlide },
} as const;

export type ItemKind = keyof typeof ITEM_KINDS;
