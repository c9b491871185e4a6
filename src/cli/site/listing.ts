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
  extras?: Extras;
  description?: string;
  /** What can be searched for: the facts, the items, then each transcript. With a transcript, this is some 100 kB. */
  passages: Passage[];
}

export function listingOf(lecture: Lecture, path: string): Listing {
  const { cast, programme, poster, posterRevision } = lecture;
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
    extras: lecture.extras,
    description: cast.description,
    passages: passagesOf(lecture),
  };
  // Without its empty fields, a listing equals the copy that is read back from a file.
  return JSON.parse(JSON.stringify(listing)) as Listing;
}
