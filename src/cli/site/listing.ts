import type { Passage } from '../../format/site-search.js';
import type { Extras } from '../export/extras.js';
import type { Lecture } from '../export/write-lecture.js';
import { titleOf } from './contents.js';
import { languageTag } from './facts.js';
import { passagesOf } from './search/passages.js';

/** All that the catalogue and its search need of a lecture. It is plain JSON, and holds nothing that was cut. */
export interface Listing {
  /** The lecture's folder from the site's root, with `/` between the names. */
  path: string;
  title: string;
  /** In seconds. */
  duration: number;
  speaker?: string;
  category?: string;
  company?: string;
  creation?: string;
  language?: string;
  /** A file in the lecture's folder. */
  poster?: string;
  posterRevision?: string;
  firstSlide?: { path: string; revision?: string };
  extras?: Extras;
  description?: string;
  /** What can be searched for: the facts, the items, then each transcript. With a transcript, this is some 100 kB. */
  passages: Passage[];
}

/** What a list shows of a lecture. */
export type Summary = Omit<Listing, 'passages'>;

export const summaryOf = (listing: Listing): Summary => ({ ...listing, passages: undefined }) as Summary;

export function listingOf(lecture: Lecture, path: string): Listing {
  const { cast, programme, poster, posterRevision } = lecture;
  const slide = programme.slides.map(({ item }) => item.image!).find((image) => lecture.hasFile(image));
  const listing: Listing = {
    path,
    title: titleOf(lecture),
    duration: programme.duration,
    speaker: cast.speaker,
    category: cast.category,
    company: cast.company?.name,
    creation: cast.creation,
    language: languageTag(cast.language),
    poster,
    posterRevision,
    firstSlide: slide ? { path: slide, revision: cast.revision } : undefined,
    extras: lecture.extras,
    description: cast.description,
    passages: passagesOf(lecture),
  };
  // Without its empty fields, a listing equals the copy that is read back from a file.
  return JSON.parse(JSON.stringify(listing)) as Listing;
}
