import type { Deck } from './pdf/deck.js';
import type { Section } from './pdf/layout.js';
import type { Showing } from './showings.js';

/** A look ahead that is over within this many seconds does not begin its chapter. */
const MAX_GLANCE = 5;

/** `Tides (2)`, `Tides (2/3)` and `Tides (cont.)` go on with `Tides`. */
const withoutCounter = (heading: string): string => heading.replace(/\s*\((\d+(\s*\/\s*\d+)?|cont[^)]*)\)$/i, '');

/** By the outline, or else wherever the heading changes. Every page is in one, though it may have no title. */
function sectionsOf({ outline, pages }: Deck): Section[] {
  const sections = [...outline];
  if (!outline.length) {
    for (const { number, heading } of pages) {
      const title = heading && withoutCounter(heading);
      if (title && title !== sections.at(-1)?.title) sections.push({ title, page: number });
    }
  }
  if (sections[0]?.page !== 1) sections.unshift({ title: pages[0]!.heading ?? '', page: 1 });
  return sections;
}

/** Consecutive showings from one section. */
interface Visit {
  section: Section;
  first: Showing;
}

function chaptersOfPages(showings: Showing[], deck: Deck): Map<Showing, string | undefined> {
  const headed = sectionsOf(deck);
  const hasText = headed.some(({ title }) => title);
  // Of a PDF that is only pictures, nothing is known but its pages.
  const sections = hasText ? headed : deck.pages.map(({ number }) => ({ title: '', page: number }));
  const visits: Visit[] = [];
  for (const showing of showings) {
    const section = sections.findLast(({ page }) => page <= (showing.page ?? 0));
    if (section && section !== visits.at(-1)?.section) visits.push({ section, first: showing });
  }

  const chapters = new Map<Showing, string | undefined>();
  const begun = new Set<Section>();
  for (const [index, { section, first }] of visits.entries()) {
    const next = visits[index + 1];
    const turnsBack = next && next.section.page < section.page && next.first.time - first.time < MAX_GLANCE;
    const isGlance = turnsBack && visits.slice(index + 1).some((later) => later.section === section);
    if (begun.has(section) || isGlance) continue;
    begun.add(section);
    chapters.set(first, section.title || undefined);
  }
  return chapters;
}

/** Each new slide, but none that comes back or only adds to the one before. */
function chaptersOfFrames(showings: Showing[]): Map<Showing, undefined> {
  const isNew = (showing: Showing): boolean =>
    showing.frame !== undefined &&
    !showing.isBuild &&
    showings.find(({ frame }) => frame === showing.frame) === showing;
  return new Map(showings.filter(isNew).map((showing) => [showing, undefined]));
}

/** The showings with which a chapter begins, and the chapters' titles. */
export const chaptersOf = (showings: Showing[], deck?: Deck): Map<Showing, string | undefined> =>
  deck && showings.some(({ page }) => page) ? chaptersOfPages(showings, deck) : chaptersOfFrames(showings);
