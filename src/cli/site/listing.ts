import { readCaptions, transcriptOf } from '../../format/captions/index.js';
import type { Passage } from '../../format/site-search.js';
import { linkTime } from '../../format/timecode.js';
import type { Lecture } from '../export/write-lecture.js';
import { languageTag } from './facts.js';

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
  /** What can be searched for: the facts, the items, then each transcript. With a transcript, this is some 100 kB. */
  passages: Passage[];
}

export interface Chapter {
  title: string;
  start: number;
  end: number;
}

export const titleOf = ({ cast, name }: Lecture): string => cast.title ?? name;

export const chaptersOf = ({ programme }: Lecture): Chapter[] =>
  programme.chapters.flatMap(({ item: { title }, start, end }) =>
    title && end > start ? { title, start: linkTime(start), end: linkTime(end) } : [],
  );

function passagesOf(lecture: Lecture): Passage[] {
  const { cast, tracks } = lecture;
  const passages: Passage[] = [];
  const add = (time: number, kind: Passage[1], text?: string): void => {
    if (text) passages.push([linkTime(time), kind, text.replace(/\s+/g, ' ')]);
  };

  add(0, 'title', titleOf(lecture));
  for (const fact of [cast.speaker, cast.category, cast.keywords.join(', '), cast.description]) add(0, 'about', fact);
  for (const { time, hidden, title, description, text } of cast.items) {
    add(time, hidden ? 'slide' : 'chapter', title);
    add(time, hidden ? 'slide' : 'chapter', description);
    add(time, 'slide', text);
  }
  for (const { vtt } of tracks) {
    for (const { start, text } of transcriptOf(readCaptions(Buffer.from(vtt)).cues)) add(start, 'speech', text);
  }
  return passages;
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
    passages: passagesOf(lecture),
  };
  // Without its empty fields, a listing equals the copy that is read back from a file.
  return JSON.parse(JSON.stringify(listing)) as Listing;
}
