import type { Cue } from '../../format/captions/index.js';
import type { Entry } from '../../format/timeline/programme.js';
import { indexAt } from '../../format/timeline/timeline.js';
import type { Language } from '../language.js';

/** A place to jump to. */
export interface Row<Text = unknown> {
  start: number;
  title: Text;
  detail?: Text;
  /** Empty for a row that has room for a thumbnail but no slide. */
  image?: string;
  /** Further words that the search looks at. */
  text?: string;
}

/** A chapter shows the slide that is up when it starts, which need not be its own item's: that one may be cut. */
export const chapterRows = (chapters: Entry[], titles: string[], slides: Entry[]): Row<string>[] =>
  chapters.map(({ item, cut, start }, index) => ({
    start,
    title: titles[index]!,
    detail: item.description,
    text: cut ? undefined : item.text,
    image: slides[0] && (slides[indexAt(slides, 'start', start)]?.item.image ?? ''),
  }));

export const slideRows = (slides: Entry[], language: Language): Row<string>[] =>
  slides.map(({ item, cut, start }, index) => ({
    start,
    title: (!cut && item.title) || language.fill('slide', index + 1),
    image: item.image,
    text: [!cut && item.description, item.text].filter(Boolean).join(' ') || undefined,
  }));

export const cueRows = (cues: Cue[]): Row<string>[] => cues.map(({ start, text }) => ({ start, title: text }));
