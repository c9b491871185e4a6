import { tidyTag } from '../../format/language-tags.js';
import { markup, type Markup } from './markup.js';

const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

/** A document's language as a tag that a page may carry, if it can be read as one. */
export function languageTag(language?: string): string | undefined {
  const tag = tidyTag(language);
  // "French" has the form of a tag, but is none.
  return tag && /^[a-z]{2,3}(-|$)/.test(tag) ? tag : undefined;
}

/** The day of a document's `creation`. */
export function dateTag(creation: string): Markup {
  const [day] = creation.split('T');
  return markup`<time datetime="${day}" lang="en">${DATE.format(new Date(`${day}T00:00Z`))}</time>`;
}

/** A line of the facts that are there. */
export function factsLine(facts: (Markup | string | undefined)[]): Markup | undefined {
  const present = facts.filter(Boolean).map((fact) => markup`<span><bdi>${fact}</bdi></span> `);
  return present.length ? markup`<p class="facts">${present}</p>` : undefined;
}
