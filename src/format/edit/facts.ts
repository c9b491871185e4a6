// What a document says of the talk as a whole, and the files that it names.
import type { Caption, Credit, MetaCast } from '../model.js';
import { parseDate } from '../read/date.js';
import { compact } from '../read/fields.js';
import { quote } from '../warnings.js';
import { EditError } from './error.js';
import { storedText, storedTime } from './values.js';

const TEXTS = ['title', 'description', 'speaker', 'category', 'language'] as const;
const CREDITS = ['company', 'license'] as const;

export type Facts = Partial<Pick<MetaCast, (typeof TEXTS | typeof CREDITS)[number] | 'creation' | 'keywords'>>;

function storedCredit(credit?: Credit): Credit | undefined {
  const name = storedText(credit?.name);
  const url = storedText(credit?.url);
  return name || url ? compact({ name, url }) : undefined;
}

function storedDate(text?: string): string | undefined {
  const written = storedText(text);
  const date = written && parseDate(written);
  if (written && !date) throw new EditError(`${quote(written)} is not a date with one reading; write YYYY-MM-DD.`);
  return date;
}

/**
 * Sets the facts that are given. An empty one is removed.
 *
 * @throws {EditError} when `creation` is not a date.
 */
export function setFacts(cast: MetaCast, facts: Facts): MetaCast {
  const next = { ...cast };
  for (const name of TEXTS) if (name in facts) next[name] = storedText(facts[name]);
  for (const name of CREDITS) if (name in facts) next[name] = storedCredit(facts[name]);
  if ('creation' in facts) next.creation = storedDate(facts.creation);
  if (facts.keywords) {
    const keywords = facts.keywords.join(',').split(',');
    next.keywords = keywords.flatMap((keyword) => storedText(keyword) ?? []);
  }
  return compact(next);
}

/** Chooses the moment of the recording whose frame is the poster. Without a time, `export` chooses again. */
export const setPosterTime = (cast: MetaCast, time?: number): MetaCast =>
  compact({ ...cast, posterTime: time === undefined ? undefined : storedTime(time) });

/** Adds a caption track, or gives the one with this path its label and language. */
export function addCaptions(cast: MetaCast, { path, label, language }: Caption): MetaCast {
  const track = compact({ path, label: storedText(label), language: storedText(language) });
  const captions = cast.captions.map((each) => (each.path === path ? track : each));
  return { ...cast, captions: captions.includes(track) ? captions : [...captions, track] };
}

export const removeCaptions = (cast: MetaCast, path: string): MetaCast => ({
  ...cast,
  captions: cast.captions.filter((track) => track.path !== path),
});

/** Adds a copy of the whole recording, by its path from the document. */
export function addVideo(cast: MetaCast, filename: string): MetaCast {
  if (cast.videos.some((video) => video.filename === filename)) return cast;
  const video = { original: !cast.videos.length, edited: false, filename, publishIds: [] };
  return { ...cast, videos: [...cast.videos, video] };
}

export const EMPTY_DOCUMENT: MetaCast = {
  version: '2.0',
  type: 'video',
  keywords: [],
  videos: [],
  items: [],
  captions: [],
  downloads: [],
  imagesFolderFirst: false,
  warnings: [],
};

/** A document for a video that lies beside it, with the file's name as its title. */
export function newDocument(filename: string): MetaCast {
  const title = filename.replace(/^.*\/|\.\w+$/g, '').replaceAll('_', ' ');
  return setFacts(addVideo(EMPTY_DOCUMENT, filename), { title });
}
