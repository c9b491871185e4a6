// Chapters and slides. One item may be both, and have an edit point too; an operation changes only what it names.
import type { ListedChapter } from '../chapter-list.js';
import type { Item, MetaCast } from '../model.js';
import { compact } from '../read/fields.js';
import { beginsCut, withChanges, withItems } from './edit-points.js';
import { EditError } from './error.js';
import { storedText, storedTime } from './values.js';

/** Seconds by which a typed time may miss the change of slide that it means. */
const MAX_SNAP = 2;

const isChapter = (item: Item): boolean => !item.hidden && !beginsCut(item);
const isSlide = (item: Item): boolean => item.image !== undefined && !beginsCut(item);

/** The chapters of the whole recording in order, with those that are cut. */
export const chaptersOf = (cast: MetaCast): Item[] => (cast.type === 'video' ? [] : cast.items.filter(isChapter));

/** The slides of the whole recording in order, with those that are cut. Each has an `image`. */
export const slidesOf = (cast: MetaCast): Item[] => (cast.type === 'webinar' ? cast.items.filter(isSlide) : []);

/** The item may come from an earlier reading of the document, so failing itself, the likest at its time is taken. */
function find(among: Item[], wanted: Item, what: string): Item {
  const atTime = among.filter(({ time }) => time === wanted.time);
  const found =
    atTime.find((item) => item === wanted) ??
    atTime.find(({ title, image }) => title === wanted.title && image === wanted.image) ??
    atTime.at(-1);
  if (!found) throw new EditError(`That ${what} is no longer there.`);
  return found;
}

const findChapter = (cast: MetaCast, chapter: Item): Item => find(chaptersOf(cast), chapter, 'chapter');
const findSlide = (cast: MetaCast, slide: Item): Item => find(slidesOf(cast), slide, 'slide');

const changed = (items: readonly Item[], item: Item, changes: Partial<Item>): Item[] =>
  items.flatMap((each) => (each === item ? withChanges(item, changes) : each));

/** Adds a chapter, on the item of a slide that begins at the same instant if there is one. */
function withChapter(items: readonly Item[], chapter: Item): Item[] {
  const slide = items.find(
    (item) => item.time === chapter.time && isSlide(item) && item.hidden && !item.title && !item.description,
  );
  const { title, description } = chapter;
  return slide && !chapter.text ? changed(items, slide, { hidden: false, title, description }) : [...items, chapter];
}

/** Adds a slide, in place of one that begins at the same instant, else on the item of a chapter that does. */
function withSlide(items: readonly Item[], slide: Item): Item[] {
  const atTime = items.filter(({ time }) => time === slide.time);
  const host = atTime.filter(isSlide).at(-1) ?? atTime.find((item) => isChapter(item) && !item.text && !slide.title);
  return host ? changed(items, host, { image: slide.image, text: slide.text }) : [...items, slide];
}

/** Parts an item into its chapter, and the changes that leave all else. The slide's words go with the image. */
function takeChapter(item: Item): { chapter: Item; rest: Partial<Item> } {
  const { time, title, description, image, text, line } = item;
  return {
    chapter: compact({ time, hidden: false, title, description, text: image ? undefined : text, line }),
    rest: { hidden: true, title: undefined, description: undefined, text: image ? text : undefined },
  };
}

/** Parts an item into its slide, and the changes that leave all else. A hidden item's title is its slide's. */
function takeSlide(item: Item): { slide: Item; rest: Partial<Item> } {
  const { time, image, text, title, description, line } = item;
  return {
    slide: compact({ time, hidden: true, image, text, line, ...(item.hidden && { title, description }) }),
    rest: { image: undefined, text: undefined, ...(item.hidden && { title: undefined, description: undefined }) },
  };
}

export function addChapter(cast: MetaCast, time: number, title?: string): MetaCast {
  const chapter = compact({ time: storedTime(time), hidden: false, title: storedText(title) });
  return withItems(cast, withChapter(cast.items, chapter));
}

export const renameChapter = (cast: MetaCast, chapter: Item, title: string): MetaCast =>
  withItems(cast, changed(cast.items, findChapter(cast, chapter), { title: storedText(title) }));

export const describeChapter = (cast: MetaCast, chapter: Item, description: string): MetaCast =>
  withItems(cast, changed(cast.items, findChapter(cast, chapter), { description: storedText(description) }));

/** A slide or a cut's edge at the chapter's start stays where it is. */
export function moveChapter(cast: MetaCast, chapter: Item, time: number): MetaCast {
  const item = findChapter(cast, chapter);
  if (storedTime(time) === item.time) return cast;
  const parts = takeChapter(item);
  const others = changed(cast.items, item, parts.rest);
  return withItems(cast, withChapter(others, { ...parts.chapter, time: storedTime(time) }));
}

export function removeChapter(cast: MetaCast, chapter: Item): MetaCast {
  const item = findChapter(cast, chapter);
  return withItems(cast, changed(cast.items, item, takeChapter(item).rest));
}

const nearest = (times: readonly number[], time: number): number =>
  times.reduce((best, each) => (Math.abs(each - time) < Math.abs(best - time) ? each : best), Infinity);

/** A time moves to a change of slide if each is the other's nearest, so that chapters keep their order and stay apart. */
function snapped(time: number, times: readonly number[], changes: readonly number[]): number {
  const change = nearest(changes, time);
  return Math.abs(change - time) <= MAX_SNAP && nearest(times, change) === time ? change : time;
}

/**
 * Replaces all chapters with those of a list. Slides and cuts stay as they are. A chapter within 2 s of a change of slide
 * begins with that slide, and one that has the title of an old chapter keeps its description.
 */
export function replaceChapters(cast: MetaCast, listed: readonly ListedChapter[]): MetaCast {
  const old = chaptersOf(cast);
  const times = listed.map(({ time }) => storedTime(time));
  const changes = slidesOf(cast).map(({ time }) => time);
  let items = cast.items.flatMap((item) => (isChapter(item) ? withChanges(item, takeChapter(item).rest) : item));
  for (const [index, entry] of listed.entries()) {
    const time = snapped(times[index]!, times, changes);
    const title = storedText(entry.title);
    const namesakes = old.filter((item) => title && item.title === title);
    const { description } = namesakes.sort((a, b) => Math.abs(a.time - time) - Math.abs(b.time - time))[0] ?? {};
    items = withChapter(items, compact({ time, hidden: false, title, description }));
  }
  return withItems(cast, items);
}

/** Shows an image from this instant on. `text` is the words on it. */
export function placeSlide(cast: MetaCast, time: number, image: string, text?: string): MetaCast {
  const slide = compact({ time: storedTime(time), hidden: true, image: storedText(image), text: storedText(text) });
  if (!slide.image) throw new EditError('A slide needs an image.');
  return { ...withItems(cast, withSlide(cast.items, slide)), type: 'webinar' };
}

/** Sets the words on a slide, which search finds and screen readers speak. */
export const describeSlide = (cast: MetaCast, slide: Item, text: string): MetaCast =>
  withItems(cast, changed(cast.items, findSlide(cast, slide), { text: storedText(text) }));

/** A chapter or a cut's edge at the slide's start stays where it is. */
export function moveSlide(cast: MetaCast, slide: Item, time: number): MetaCast {
  const item = findSlide(cast, slide);
  if (storedTime(time) === item.time) return cast;
  const parts = takeSlide(item);
  const others = changed(cast.items, item, parts.rest);
  return withItems(cast, withSlide(others, { ...parts.slide, time: storedTime(time) }));
}

export function removeSlide(cast: MetaCast, slide: Item): MetaCast {
  const item = findSlide(cast, slide);
  return withItems(cast, changed(cast.items, item, takeSlide(item).rest));
}
