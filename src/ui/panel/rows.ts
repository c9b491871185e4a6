import type { Cue } from '../../format/captions/index.js';
import type { Entry } from '../../format/timeline/programme.js';
import { indexAt } from '../../format/timeline/timeline.js';
import type { Language } from '../language.js';
import type { Writing } from '../writing.js';

/** A place to jump to. */
export interface Row<Text = unknown> {
  /** A chapter or a slide, or words that are spoken. */
  kind: 'item' | 'speech';
  start: number;
  title: Text;
  detail?: Text;
  writing: Writing;
  /** Empty for a row that has room for a thumbnail but no slide. */
  image?: string;
  /** Further words that the search looks at. */
  text?: string;
}

/** A chapter shows the slide that is up when it starts, which need not be its own item's: that one may be cut. */
export const chapterRows = (chapters: Entry[], titles: string[], slides: Entry[], writing: Writing): Row<string>[] =>
  chapters.map(({ item, cut, start }, index) => ({
    kind: 'item',
    start,
    title: titles[index]!,
    detail: item.description,
    writing,
    text: cut ? undefined : item.text,
    image: slides[0] && (slides[indexAt(slides, 'start', start)]?.item.image ?? ''),
  }));

export const slideRows = (slides: Entry[], language: Language, writing: Writing): Row<string>[] =>
  slides.map(({ item, cut, start }, index) => ({
    kind: 'item',
    start,
    title: (!cut && item.title) || language.fill('slide', index + 1),
    writing,
    image: item.image,
    text: [!cut && item.description, item.text].filter(Boolean).join(' ') || undefined,
  }));

export const cueRows = (cues: Cue[], writing: Writing): Row<string>[] =>
  cues.map(({ start, text }) => ({ kind: 'speech', start, title: text, writing }));
