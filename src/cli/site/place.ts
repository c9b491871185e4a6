import type { Wording } from '../../format/wording.js';
import type { Lecture } from '../export/write-lecture.js';
import { pathUrl, publicUrl } from './addresses.js';
import type { CourseExcerpt } from './courses.js';
import { languageTag } from './facts.js';
import type { Look } from './look.js';
import { wordingIn } from './words/index.js';

/** Where a lecture stands in a site. It is plain JSON. Paths start at the site's root, and have `/` between their names. */
export interface Place {
  /** The lecture's folder, such as `2009/tides`. */
  path: string;
  /** The folder of `metacast-player.js`; `''` is the root. */
  playerFolder: string;
  /** The address of the site's root. */
  baseUrl?: string;
  look?: Look;
  course?: CourseExcerpt;
  isUnlisted?: boolean;
}

export const rootFrom = ({ path }: Place): string => '../'.repeat(path.split('/').length);

export const urlOf = (place?: Place): string | undefined => place?.baseUrl && publicUrl(place.baseUrl, place.path);

export const playerFolderUrl = (place?: Place): string =>
  place ? rootFrom(place) + (place.playerFolder && `${pathUrl(place.playerFolder)}/`) : '';

/** The player speaks the site's language, or else the lecture's. */
export const playerLanguage = ({ cast }: Lecture, place?: Place): string | undefined =>
  place?.look?.language ?? languageTag(cast.language);

/** The pages of a site speak one language, and those of a lecture that stands alone speak the lecture's. */
export const wordingFor = (lecture: Lecture, place?: Place): Wording =>
  wordingIn(place ? place.look?.language : playerLanguage(lecture));
