import type { Item } from '../../../format/model.js';
import type { Entry, Programme } from '../../../format/timeline/programme.js';
import { paragraphsBySection, type Paragraph } from './paragraphs.js';

/** A chapter or a slide, with the number that the player gives it. */
export interface Numbered {
  item: Item;
  number: number;
}

/** A stretch of the lecture in which neither the chapter nor the slide changes. */
export interface Section {
  start: number;
  /** The chapter and the slide that begin here. */
  chapter?: Numbered;
  slide?: Numbered;
  paragraphs: Paragraph[];
}

/** Of several at one time, only the last has a length. */
const byStart = (entries: readonly Entry[]): Map<number, Numbered> =>
  new Map(entries.map(({ item, start }, index) => [start, { item, number: index + 1 }]));

/** Divides a lecture and the speech of one of its tracks. No section is empty. */
export function sectionsOf(programme: Pick<Programme, 'chapters' | 'slides'>, vtt?: string): Section[] {
  const chapters = byStart(programme.chapters);
  const slides = byStart(programme.slides);
  const starts = [...new Set([0, ...chapters.keys(), ...slides.keys()])].sort((a, b) => a - b);
  const speech = vtt === undefined ? [] : paragraphsBySection(vtt, starts);
  return starts
    .map((start, index) => ({
      start,
      chapter: chapters.get(start),
      slide: slides.get(start),
      paragraphs: speech[index] ?? [],
    }))
    .filter(({ chapter, slide, paragraphs }) => chapter || slide || paragraphs.length);
}
