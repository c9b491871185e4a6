import type { Frame } from './changes/seen-frames.js';
import type { Deck } from './pdf/deck.js';
import type { Section } from './pdf/layout.js';
import type { Showing } from './showings.js';

/** A look ahead that is over within this many seconds does not begin its chapter. */
const MAX_GLANCE = 5;

/** An untitled chapter lasts at least the recording's length over this number, within these limits in seconds. */
const MAX_CHAPTERS = 30;
const SHORTEST = { inShortTalk: 45, inLongTalk: 180 };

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

function chaptersOfPages(showings: Showing[], sections: Section[]): Map<Showing, string | undefined> {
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
function newSlidesAmong(showings: Showing[]): Showing[] {
  const slideOf = ({ page, frame }: Showing): number | Frame => page ?? frame;
  const firsts = new Map(showings.toReversed().map((showing) => [slideOf(showing), showing]));
  return showings.filter((showing) => firsts.get(slideOf(showing)) === showing && !(showing.frame && showing.isBuild));
}

/** Without titles, nothing says where a subject begins. The slides that stay longest are taken, far enough apart. */
function untitledChapters(showings: Showing[], length: number): Map<Showing, undefined> {
  const slides = newSlidesAmong(showings);
  const shortest = Math.min(Math.max(length / MAX_CHAPTERS, SHORTEST.inShortTalk), SHORTEST.inLongTalk);
  const stays = slides.map((slide, index) => ({ slide, seconds: (slides[index + 1]?.time ?? length) - slide.time }));
  const chosen = slides.slice(0, 1);
  for (const { slide } of stays.sort((a, b) => b.seconds - a.seconds)) {
    const others = [...chosen.map(({ time }) => time), length];
    if (others.every((time) => Math.abs(time - slide.time) >= shortest)) chosen.push(slide);
  }
  return new Map(chosen.map((slide) => [slide, undefined]));
}

/** The showings with which a chapter begins, and the chapters' titles. `length` is the recording's. */
export function chaptersOf(showings: Showing[], length: number, deck?: Deck): Map<Showing, string | undefined> {
  const sections = deck && showings.some(({ page }) => page) ? sectionsOf(deck) : [];
  return sections.some(({ title }) => title) ? chaptersOfPages(showings, sections) : untitledChapters(showings, length);
}
