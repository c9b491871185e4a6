import { stampOf } from '../hash.js';
import { coursesOf, excerptsOf } from '../site/courses.js';
import { summaryOf, type Listing, type Summary } from '../site/listing.js';
import type { Look } from '../site/look.js';
import { nameKey } from '../site/names.js';
import type { Place } from '../site/place.js';
import type { Site } from './site.js';
import { PAGE_WRITER } from './stamps.js';

/** What the settings say of a site's pages. */
export interface Appearance {
  look: Look;
  baseUrl?: string;
  isUnlisted: (path: string) => boolean;
}

export const placeStamp = (place: Place): string => stampOf(PAGE_WRITER, place);

/** Gives each of these lectures its place among the others. */
export function placesAmong(lectures: Summary[], { look, baseUrl, isUnlisted }: Appearance): (path: string) => Place {
  const listed = lectures.filter(({ path }) => !isUnlisted(path));
  const excerpts = excerptsOf(coursesOf(listed, look.language));
  return (path) => ({
    path,
    playerFolder: '',
    baseUrl,
    look,
    course: excerpts.get(path),
    isUnlisted: isUnlisted(path),
  });
}

/**
 * Gives a lecture that is being made its place among those that were on the site when the first was asked for. Where the
 * run changes others of its course, `linkLectures` corrects that.
 */
export function placesOnSite(site: Site, appearance: Appearance): (listing: Listing) => Place {
  let onSite: Summary[] | undefined;
  return (listing) => {
    onSite ??= site.records
      .lectures()
      .flatMap((lecture) => (lecture.listing ? summaryOf(site.records.getListing(lecture)) : []));
    const course = nameKey(listing.category ?? '');
    const others = onSite.filter(({ path, category = '' }) => path !== listing.path && nameKey(category) === course);
    return placesAmong([...others, summaryOf(listing)], appearance)(listing.path);
  };
}
