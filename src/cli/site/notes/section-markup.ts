import { formatTime, linkTime } from '../../../format/timecode.js';
import type { Wording } from '../../../format/wording.js';
import { ON_THE_WEB } from '../../export/sources.js';
import { fileUrl } from '../addresses.js';
import { ownWords } from '../facts.js';
import { markup, type Markup } from '../markup.js';
import type { Paragraph } from './paragraphs.js';
import { widthOf } from './running-text.js';
import type { Numbered, Section } from './sections.js';

/** What all the sections of a page share. */
export interface Context {
  wording: Wording;
  /** Of the document's own text, and of the speech. */
  language?: string;
  speechLanguage?: string;
  revision?: string;
  /** When the first chapter begins. A slide before that is in no chapter, so its heading is a level higher. */
  chaptersStart: number;
  hasFile: (path: string) => boolean;
}

/** In Latin letters: about what fits beside a printed slide. */
const BESIDE_SLIDE = 450;

export const chapterId = ({ number }: Numbered): string => `chapter-${number}`;

export const chapterTitle = ({ item, number }: Numbered, { wording, language }: Context): Markup =>
  item.title
    ? markup`<span${ownWords(language)}>${item.title}</span>`
    : markup`${wording.say('chapterNumber', number)}`;

const momentUrl = (start: number): string => `index.html#t=${linkTime(start)}`;

function timeLink(start: number, wording: Wording): Markup {
  const time = formatTime(start);
  return markup`<a class="time" href="${momentUrl(start)}" aria-label="${wording.say('watchFrom', time)}">${time}</a>`;
}

const description = (text: string | undefined, { language }: Context): Markup | undefined =>
  text ? markup`<p class="summary"${ownWords(language)}>${text}</p>\n` : undefined;

const chapterHeading = (chapter: Numbered, start: number, context: Context): Markup =>
  markup`<div class="chapter"><h2 id="${chapterId(chapter)}">${chapterTitle(chapter, context)}</h2> ${timeLink(start, context.wording)}</div>
${description(chapter.item.description, context)}`;

function imageUrl(image: string, { revision, hasFile }: Context): string | undefined {
  // From disk, an address without a scheme would name a network share.
  if (ON_THE_WEB.test(image)) return image.replace(/^\/\//, 'https://');
  return hasFile(image) ? fileUrl(image, revision) : undefined;
}

function picture({ item: { image, text, title }, number }: Numbered, context: Context): Markup {
  const { wording, language } = context;
  const url = imageUrl(image!, context);
  const words = text ?? title;
  if (url) {
    const alternative = words ?? wording.say('slideNumber', number);
    return markup`<img src="${url}" alt="${alternative}"${words && ownWords(language)}>`;
  }
  return markup`<p class="missing"${text && ownWords(language)}>${text ?? wording.say('noSlide')}</p>`;
}

function slideFigure(slide: Numbered, { start, chapter }: Section, context: Context): Markup {
  const { wording, language, chaptersStart } = context;
  const level = start < chaptersStart ? 2 : 3;
  // A chapter's heading has already said them.
  const { title, description: about } = slide.item === chapter?.item ? {} : slide.item;
  return markup`<div class="slide">
<h${level}><a href="${momentUrl(start)}">${wording.say('slideNumber', slide.number)} <span class="time">${formatTime(start)}</span></a>${title && markup` <span${ownWords(language)}>${title}</span>`}</h${level}>
${picture(slide, context)}
${description(about, context)}</div>\n`;
}

function speech({ start, speaker, text }: Paragraph, isTimed: boolean, context: Context): Markup {
  const name = speaker && markup`<b>${speaker}:</b> `;
  const words = markup`<p${ownWords(context.speechLanguage)}>${name}${text}</p>`;
  return markup`<div class="speech">${isTimed && timeLink(start, context.wording)} ${words}</div>\n`;
}

/** How many paragraphs are printed on one page with the section's heading and slide. */
function openingCount({ slide, paragraphs }: Section): number {
  let width = 0;
  const last = paragraphs.findIndex(({ text }) => (width += widthOf(text)) >= (slide ? BESIDE_SLIDE : 0));
  return last < 0 ? paragraphs.length : last + 1;
}

/** Where there are no slides to link from, `isTimed` gives each paragraph its moment. */
export function sectionMarkup(section: Section, isTimed: boolean, context: Context): Markup {
  const { start, chapter, slide } = section;
  const paragraphs = section.paragraphs.map((paragraph) => speech(paragraph, isTimed, context));
  const opening = openingCount(section);
  return markup`<section>
<div class="opening">
${chapter && chapterHeading(chapter, start, context)}${slide && slideFigure(slide, section, context)}${paragraphs.slice(0, opening)}</div>
${paragraphs.slice(opening)}</section>\n`;
}
