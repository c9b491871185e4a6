// What a matched deck does to a document.
import * as edit from '../../format/edit/index.js';
import { fold } from '../../format/folded-text.js';
import type { DeckSlides } from '../../format/jobs.js';
import type { Item, MetaCast } from '../../format/model.js';
import { compact } from '../../format/read/fields.js';
import { nameOf, withoutExtension } from '../files/paths.js';

/** Seconds within which a chapter of the deck is taken for one that the lecture has. */
const SAME_CHAPTER = 10;
/** Without a deck, `create` takes the recording's name for the title, or this if the name is only a date. */
const DATE_AS_TITLE = /^Recording of [\d-]+$/;

/** An untitled chapter on a slide only marks that slide, and goes with it. */
const isOwn = ({ title, description, image }: Item): boolean => !!(title ?? description) || !image;

/** A whole list of titled chapters is the lecturer's plan, to which the deck adds none. */
function chaptersToAdd(chapters: Item[], items: Item[]): Item[] {
  if (chapters.length > 1 && chapters.every(({ title }) => title)) return [];
  const isTaken = ({ time }: Item): boolean =>
    chapters.some((own) => isOwn(own) && Math.abs(own.time - time) < SAME_CHAPTER);
  return items.filter((item) => !item.hidden && !isTaken(item));
}

/** Where there is a camera and a capture of the screen, each is marked rightly already. */
function withMark(cast: MetaCast, isScreenCapture: boolean): MetaCast {
  if (new Set(cast.videos.map(({ screenCapture }) => !!screenCapture)).size > 1) return cast;
  const videos = cast.videos.map((video) => compact({ ...video, screenCapture: isScreenCapture || undefined }));
  return { ...cast, videos };
}

function withFacts(cast: MetaCast, { title, author, video }: DeckSlides): MetaCast {
  const isUntitled =
    !cast.title || DATE_AS_TITLE.test(cast.title) || fold(cast.title) === fold(withoutExtension(nameOf(video)));
  return edit.setFacts(cast, { title: (isUntitled && title) || cast.title, speaker: cast.speaker ?? author });
}

/** Each deck's images are in a folder of their own. */
export const hasDeck = (cast: MetaCast, { items }: DeckSlides): boolean =>
  edit.slidesOf(cast).some(({ image }) => items.some((item) => item.image === image));

/** Replaces the slides. The cuts stay, and so do the chapters, the title and the speaker that the lecturer has given. */
export function withDeck(cast: MetaCast, deck: DeckSlides): MetaCast {
  const chapters = edit.chaptersOf(cast);
  let next = cast;
  for (const chapter of chapters.filter((each) => !isOwn(each))) next = edit.removeChapter(next, chapter);
  for (const slide of edit.slidesOf(next)) next = edit.removeSlide(next, slide);
  for (const { time, image, text } of deck.items) next = edit.placeSlide(next, time, image!, text);
  for (const { time, title } of chaptersToAdd(chapters, deck.items)) next = edit.addChapter(next, time, title);
  return withFacts(withMark(next, deck.isScreenCapture), deck);
}
