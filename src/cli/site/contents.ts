import { linkTime } from '../../format/timecode.js';
import type { Lecture } from '../export/write-lecture.js';

export interface Chapter {
  title: string;
  start: number;
  end: number;
}

export const titleOf = ({ cast, name }: Lecture): string => cast.title ?? name;

export const chaptersOf = ({ programme }: Lecture): Chapter[] =>
  programme.chapters.flatMap(({ item: { title }, start, end }) =>
    title && end > start ? { title, start: linkTime(start), end: linkTime(end) } : [],
  );
