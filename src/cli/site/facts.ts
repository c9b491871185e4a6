import { tidyTag } from '../../format/language-tags.js';
import type { Wording } from '../../format/wording.js';
import { attribute, markup, type Markup } from './markup.js';

/** A document's language as a tag that a page may carry, if it can be read as one. */
export function languageTag(language?: string): string | undefined {
  const tag = tidyTag(language);
  // "French" has the form of a tag, but is none.
  return tag && /^[a-z]{2,3}(-|$)/.test(tag) ? tag : undefined;
}

/** The attributes of an element that holds a document's own words. */
export const ownWords = (language?: string): Markup => markup` dir="auto"${attribute('lang', language)}`;

/** Making a format takes far longer than using it, and a catalogue has thousands of dates. */
const dateFormats = new WeakMap<Wording, Intl.DateTimeFormat>();

function dateFormat(wording: Wording): Intl.DateTimeFormat {
  const locale = wording.language === 'en' ? 'en-GB' : wording.language;
  if (!dateFormats.has(wording)) {
    dateFormats.set(wording, new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' }));
  }
  return dateFormats.get(wording)!;
}

/** The day of a document's `creation`. */
export function dateTag(creation: string, wording: Wording): Markup {
  const [day] = creation.split('T');
  const text = dateFormat(wording).format(new Date(`${day}T00:00Z`));
  return markup`<time datetime="${day}" lang="${wording.language}">${text}</time>`;
}

/** A line of the facts that are there. */
export function factsLine(facts: (Markup | string | undefined)[]): Markup | undefined {
  const present = facts.filter(Boolean).map((fact) => markup`<span><bdi>${fact}</bdi></span> `);
  return present.length ? markup`<p class="facts">${present}</p>` : undefined;
}

/** About as many characters as a search engine, a chat or two lines of a list show. */
const MAX_SUMMARY = 200;

export function shortened(text: string): string {
  const characters = [...text.replace(/\s+/g, ' ')];
  if (characters.length <= MAX_SUMMARY) return characters.join('');
  const head = characters.slice(0, MAX_SUMMARY).join('');
  return `${head.replace(/ \S{0,30}$/, '')}…`;
}
