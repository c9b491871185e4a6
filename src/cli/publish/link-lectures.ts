// A lecture's pages also show the site's look and the lecture's course. When only those change, the pages are written
// again from what is on the site, so the archive is not read and nothing is encoded.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import type { Warning } from '../../format/model.js';
import { planProgramme } from '../../format/timeline/programme.js';
import { readSource } from '../export/read-source.js';
import type { Lecture } from '../export/write-lecture.js';
import { reasonOf } from '../messages.js';
import { documentOf } from '../site/addresses.js';
import { lecturePages } from '../site/lecture-pages.js';
import { summaryOf, type Listing } from '../site/listing.js';
import type { Place } from '../site/place.js';
import { writeFiles } from '../write-files.js';
import { placesAmong, placeStamp, type Appearance } from './places.js';
import { lecturePart } from './publish-lecture.js';
import type { PartRecord } from './records.js';
import type { Site } from './site.js';

export interface Linking extends Appearance {
  signal: AbortSignal;
  warn?: (warning: Warning) => void;
  /** Told the path of each lecture whose pages have changed. */
  onLinked?: (path: string) => void;
}

async function publishedLecture(listing: Listing, folder: string): Promise<Lecture> {
  const { path, duration, poster, posterRevision, extras } = listing;
  const name = posix.basename(path);
  const cast = await readSource({ file: join(folder, documentOf(path)) });
  const tracks = await Promise.all(
    cast.captions.map(async (caption) => ({ ...caption, vtt: await readFile(join(folder, caption.path), 'utf8') })),
  );
  const programme = planProgramme(cast, { length: duration });
  return {
    name,
    cast,
    tracks,
    programme,
    poster,
    posterRevision,
    extras,
    hasFile: (file) => existsSync(join(folder, file)),
  };
}

/** Says whether any page has changed. */
async function writePages(listing: Listing, place: Place, record: PartRecord, site: Site): Promise<boolean> {
  const pages = lecturePages(await publishedLecture(listing, site.folderOf(record)), place);
  return site.withDraft(async (draft) => {
    await writeFiles(draft, Object.entries(pages));
    return site.replace({ ...record, place: placeStamp(place) }, draft, record.files);
  });
}

/** Brings the pages of the site's lectures up to date with one another, and says whether it could for all. */
export async function linkLectures(listings: Listing[], site: Site, linking: Linking): Promise<boolean> {
  const { signal, warn, onLinked } = linking;
  const placeOf = placesAmong(listings.map(summaryOf), linking);
  let areAllDone = true;
  for (const listing of listings) {
    signal.throwIfAborted();
    const { path } = listing;
    const [place, record] = [placeOf(path), site.records.get(lecturePart(path))!];
    if (record.place === placeStamp(place)) continue;
    try {
      if (await writePages(listing, place, record, site)) onLinked?.(path);
    } catch (error) {
      areAllDone = false;
      const message = `The page of ${path} still shows its course and the site as they were: ${reasonOf(error).replace(/\.$/, '')}.`;
      warn?.({ code: 'page-outdated', message });
    }
  }
  return areAllDone;
}
