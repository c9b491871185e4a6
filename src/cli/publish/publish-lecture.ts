import { join, posix } from 'node:path';
import type { MetaCast, Warning } from '../../format/model.js';
import { writeExtras } from '../export/extra-files/write-extras.js';
import { withheldFiles } from '../export/gate/files.js';
import { needsReview } from '../export/gate/review.js';
import type { Media } from '../export/media.js';
import { hasRightPoster, withNewPoster } from '../export/poster.js';
import { readSource } from '../export/read-source.js';
import { Sources } from '../export/sources.js';
import { rewriteLecture, writeLecture, type Job } from '../export/write-lecture.js';
import { withFileFacts } from '../export/write-videos.js';
import { stampOf } from '../hash.js';
import { documentOf } from '../site/addresses.js';
import { lecturePages } from '../site/lecture-pages.js';
import { listingOf, type Listing } from '../site/listing.js';
import type { Place } from '../site/place.js';
import { writeFiles } from '../write-files.js';
import { earlierExtras } from './earlier-extras.js';
import { placeStamp } from './places.js';
import type { Part } from './records.js';
import type { Site } from './site.js';
import { lectureStamps, type LectureStamps } from './stamps.js';

export interface LectureJob extends Omit<Job, 'name'> {
  /** The lecture's folder on the site. */
  path: string;
  baseUrl?: string;
  twins?: string[];
  /** Where a lecture with this listing stands among the others. */
  placeOf: (listing: Listing) => Place;
}

type Examining = Omit<LectureJob, 'signal' | 'warn' | 'onProgress'>;

export const lecturePart = (path: string): Part => ({ name: path, folder: path });

/** There are none for a document that cannot be read, or that keeps nothing. */
const stampsOf = (job: Examining): Promise<LectureStamps | undefined> =>
  readSource(job)
    .then((cast) => lectureStamps(cast, job.file, job))
    .catch(() => undefined);

/** A lecture that has still to be reviewed is gone through again, since its record may not hold the list. */
export async function isUnchanged(job: Examining, site: Site): Promise<boolean> {
  if (site.records.get(lecturePart(job.path))?.toReview) return false;
  const stamps = await stampsOf(job);
  return stamps !== undefined && site.isUpToDate(lecturePart(job.path), stamps.whole);
}

/** Whether the lecture as it is on the site offers a file that must now be kept back, or may. */
async function offersWithheld(job: Examining, site: Site): Promise<boolean> {
  const file = join(site.folderOf(lecturePart(job.path)), documentOf(job.path));
  try {
    const cast = await readSource({ file });
    return (await withheldFiles(cast, new Sources(cast, { file }), job)).length > 0;
  } catch {
    return true;
  }
}

/** Whether what is on the site is whole, and known to be cut as the document now asks. */
export async function hasSameEdit(job: Examining, site: Site): Promise<boolean> {
  const stamps = await stampsOf(job);
  const record = site.records.get(lecturePart(job.path));
  if (!stamps || record?.listing === undefined || record.edit !== stamps.edit) return false;
  return !(await offersWithheld(job, site));
}

interface Reused {
  media: Media;
  /** Those of the site's files that stay. */
  files: string[];
}

/** The videos that are on the site, with their files, if they are still the right ones. */
async function reusableVideos(part: Part, stamp: string, site: Site): Promise<Reused | undefined> {
  const record = site.records.get(part);
  if (record?.videos?.stamp !== stamp) return;
  const { media } = record.videos;
  const files = record.files.filter((file) => media.entries.includes(file.split('/')[0]!));
  if (!site.has(record, files)) return;
  if (media.videos[0]!.revision) return { media, files };
  // A record from an earlier release lacks some facts, and the videos need not be made again to get them.
  return { media: { ...media, videos: await withFileFacts(media.videos, site.folderOf(part)) }, files };
}

/** Another frame for the poster needs no new videos. */
async function withRightPoster(
  reusable: Reused,
  cast: MetaCast,
  draft: string,
  job: LectureJob,
  site: Site,
): Promise<Reused> {
  const { media, files } = reusable;
  if (hasRightPoster(cast, media)) return reusable;
  const folders = { folder: draft, videoFolder: site.folderOf(lecturePart(job.path)) };
  return {
    media: await withNewPoster(cast, media, folders, job),
    files: files.filter((file) => file !== media.poster),
  };
}

/** Brings one lecture up to date. After a failure, the site has what it had. */
export async function publishLecture(job: LectureJob, site: Site): Promise<'published' | 'updated' | 'unchanged'> {
  const { path } = job;
  const part = lecturePart(path);
  const cast = await readSource(job);
  // Taken first, so that a file which changes while we work is seen by the next run.
  const stamps = await lectureStamps(cast, job.file, job);
  const reusable = await reusableVideos(part, stamps.videos, site);

  let toReview: true | undefined;
  const warn = (warning: Warning): void => {
    if (needsReview(warning)) toReview = true;
    job.warn(warning);
  };
  const writing = { ...job, name: posix.basename(path), forSite: true, warn };

  return site.withDraft(async (draft) => {
    const reused = reusable && (await withRightPoster(reusable, cast, draft, job, site));
    const written = await (reused
      ? rewriteLecture(writing, draft, cast, reused.media)
      : writeLecture(writing, draft, cast));
    const { extras, records, kept } = await writeExtras(written, writing, draft, reused && earlierExtras(part, site));
    const lecture = { ...written, extras };
    const listing = listingOf(lecture, path);
    const place = job.placeOf(listing);
    await writeFiles(draft, Object.entries(lecturePages(lecture, place)));

    const record = {
      ...part,
      edit: stamps.edit,
      place: placeStamp(place),
      videos: { stamp: stamps.videos, media: lecture.media },
      extras: records,
    };
    const hasChanged = site.replace(record, draft, reused && [...reused.files, ...kept]);
    // The lecture counts as done only once its listing is there too.
    site.records.setListing(part, listing);
    site.records.set({ ...site.records.get(part)!, listing: stampOf(listing), stamp: stamps.whole, toReview });
    if (!reused) return 'published';
    return hasChanged ? 'updated' : 'unchanged';
  });
}
